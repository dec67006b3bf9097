package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Rules.basket;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.audit.Anchor;
import dev.reckoner.application.audit.VerificationReport;
import dev.reckoner.application.knowledge.Calculation;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.domain.edition.Edition;
import dev.reckoner.domain.publication.Level;
import dev.reckoner.domain.publication.Status;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What verify makes of a history with a restatement, and of what was slipped into it. */
class VerificationTest extends Scenario {
  private boolean forged;

  @BeforeEach
  void fourDaysAndARestatement() {
    start(basket("OIL", "{CL: 1}"));
    trial.catchUp("01-02", "01-05");
    trial.load("01-03,CL,84").run();
  }

  @Test
  void everyLevelIsReplayedAndTheSupersededOneToo() {
    VerificationReport report = trial.verify();

    assertThat(report.finding()).isNull();
    assertThat(report.commits()).isEqualTo(trial.view().commit());
    assertThat(report.levels()).isEqualTo(5);
    assertThat(report.superseded()).isOne();
  }

  @Test
  void aHeadThatASubscriberHoldsMustBeOnTheChain() {
    String hash = trial.view().header(2).hash();

    assertThat(trial.verify(Anchor.parse("2:" + hash)).finding()).isNull();
    assertThat(trial.verify(Anchor.parse("3:" + hash)).finding())
        .contains("commit 3", "the chain was rewritten");
    assertThat(trial.verify(Anchor.parse("99:" + hash)).finding())
        .contains("the chain was shortened");
  }

  @Test
  void aLevelThatTheInputsDoNotGiveIsNamed() {
    forged = true;
    trial.write(
        draft -> {
          Levels.record(
              draft,
              "OIL",
              List.of(
                  new Level(
                      "OIL",
                      Trial.date("01-05"),
                      new BigDecimal("101.00"),
                      Status.INDICATIVE,
                      0,
                      draft.number(),
                      draft.number())),
              List.of());
          draft.add(
              Calculation.KIND,
              "",
              new Calculation(
                  draft.view().commit(), Integer.toString(Edition.NEWEST.number()), draft.today()));
        });

    assertThat(trial.verify().finding())
        .contains(
            "OIL on 2024-01-05 is published as 101.00, but the inputs known then give 100.00");
  }

  @Override
  boolean replays() {
    return !forged;
  }
}
