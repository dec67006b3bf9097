package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Trial.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Messages reach a subscriber in order, however long its link is down. */
class OutboxTest extends Scenario {
  private Subscriber subscriber;

  @BeforeEach
  void theFirstDayIsDeliveredAndTheLinkFails() {
    start(Trial.USUAL);
    subscriber = trial.subscriber;
    trial.evening("01-02");
    assertThat(trial.deliver().delivered()).isOne();
    subscriber.down = true;
    trial.evening("01-03", "AU=102");
    trial.evening("01-04", "AU=104");
  }

  @Test
  void theBacklogSurvivesARestartAndIsDeliveredOnce() {
    assertThat(trial.deliver().failure()).isEqualTo("the link is down");
    assertThat(trial.backlog().messages()).isEqualTo(3);
    assertThat(trial.backlog().since()).isEqualTo(Trial.instant("2024-01-03T18:00"));

    trial.restart();
    subscriber.down = false;

    assertThat(trial.deliver().delivered()).isEqualTo(3);
    assertThat(trial.deliver().delivered()).isZero();
    assertThat(subscriber.levels)
        .containsEntry("2024-01-02 MIX", "100.00 official")
        .containsEntry("2024-01-04 MIX", "102.00 indicative");
  }

  @Test
  void aSkippedMessageNeverComesUnlessItIsSentAgain() {
    String first = subscriber.received.get(0);
    String stuck = trial.backlog().next();
    Outbox outbox = trial.get(Outbox.class);
    assertThat(refusal(() -> outbox.skip(Trial.OPERATOR, subscriber.name(), stuck)))
        .contains("reason");
    assertThat(refusal(() -> outbox.resend(Staff.AGENT, subscriber.name(), stuck)))
        .contains("has not reached");

    assertThat(outbox.skip(Staff.AGENT, subscriber.name(), stuck).messages()).isEqualTo(2);
    subscriber.down = false;
    trial.deliver();
    assertThat(subscriber.levels).doesNotContainKey("2024-01-03 MIX").containsKey("2024-01-04 MIX");

    subscriber.expectRepeats();
    assertThat(outbox.resend(Staff.AGENT, subscriber.name(), first).messages()).isEqualTo(4);
    trial.deliver();
    assertThat(subscriber.levels).containsEntry("2024-01-03 MIX", "101.00 indicative");
    assertThat(subscriber.received).filteredOn(first::equals).hasSize(2);
  }

  @Test
  void operatorsHearOfAChannelThatStaysStuck() {
    trial.deliver();

    assertThat(trial.patrol()).extracting(Message::title).containsExactly("A channel is stuck");
  }
}
