package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Rules.basket;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.watch.Alert;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.domain.Words;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Oil's price for 3 January does not come. Its level is due by the end of the 4th. */
class AlertTest extends Scenario {
  private static final String MISSING = "An input is missing";

  @BeforeEach
  void aPriceIsLate() {
    start(basket("OIL", "{CL: 1}"));
    trial.evening("01-02");
  }

  @Test
  void itIsRaisedNearTheDeadlineAndThenRepeatedAndEscalated() {
    assertThat(at("15:59")).isEmpty();
    assertThat(at("16:00")).containsExactly("alert: " + MISSING);

    trial.restart();
    assertThat(at("17:59")).isEmpty();
    assertThat(at("18:00")).containsExactly("alert: Unanswered: " + MISSING);
    assertThat(at("20:00"))
        .containsExactly("alert: Unanswered: " + MISSING, "escalation: Unanswered: " + MISSING);
  }

  @Test
  void anAnswerEndsTheRepeatsAndThePriceClosesIt() {
    at("16:00");
    Alerts alerts = trial.get(Alerts.class);

    alerts.acknowledge(Staff.AGENT, "A1");
    assertThat(at("20:00")).isEmpty();
    assertThat(alerts.open(Staff.AGENT))
        .extracting(Alert::state)
        .containsExactly(Alert.State.ACKNOWLEDGED);

    trial.prices("01-03", "01-04");
    assertThat(at("20:01")).isEmpty();
    assertThat(alerts.open(Staff.AGENT)).isEmpty();
  }

  /** What goes out at a time on the 4th. */
  private List<String> at(String time) {
    return trial.at("01-04T" + time).patrol().stream()
        .map(message -> Words.of(message.kind()) + ": " + message.title())
        .toList();
  }
}
