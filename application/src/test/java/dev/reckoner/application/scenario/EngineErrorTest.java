package dev.reckoner.application.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.cycle.CycleReport;
import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.application.oversight.Mistake;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.publication.Level;
import dev.reckoner.domain.publication.Status;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EngineErrorTest extends Scenario {
  /** No edition gives this level of OIL, which is a point too high on 5 January. */
  @BeforeEach
  void aLevelThatThisEngineDoesNotReproduce() {
    start(Trial.USUAL);
    trial.catchUp("01-02", "01-05");
    trial
        .at("01-09T09:00")
        .write(
            draft ->
                Levels.record(
                    draft,
                    "OIL",
                    List.of(
                        new Level(
                            "OIL",
                            Trial.date("01-05"),
                            new BigDecimal("101.00"),
                            Status.OFFICIAL,
                            0,
                            draft.number(),
                            draft.number())),
                    List.of()));

    CycleReport report = trial.catchUp("01-08", "01-09");

    assertThat(report.indices().stream().filter(IndexState::isStopped).map(IndexState::index))
        .containsExactly("OIL");
    assertThat(trial.levels("OIL", "01-05", "01-09")).containsExactly("101.00 official");
    assertThat(trial.cases()).isEmpty();
  }

  @Test
  void aReportPutsItToTheCommitteeEvenInsideTheWindow() {
    trial
        .at("01-10T12:00")
        .get(ErrorCases.class)
        .report(
            Request.by(Actor.SANDBOX, "a wrong level"),
            new Mistake(Mistake.Source.ENGINE, "OIL", null, null, List.of(), false),
            null);
    trial.run();

    assertThat(trial.cases()).containsExactly("E1 awaiting-committee");
    assertThat(trial.levels("OIL", "01-05", "01-09")).containsExactly("101.00 official");
    trial.decide("E1", true).run();
    assertThat(trial.levels("OIL", "01-05", "01-08"))
        .containsExactly("100.00 restated", "100.00 official");
  }

  @Test
  void aSmallCorrectionDoesNotCarryItIntoTheHistoryWithoutAVote() {
    trial.load("01-04,CL,80.01").run();

    assertThat(trial.cases()).containsExactly("E1 awaiting-committee");
    assertThat(trial.errorCase("E1").referral().why()).contains("does not reproduce");
    assertThat(trial.levels("OIL", "01-04", "01-05"))
        .containsExactly("100.00 official", "101.00 official");
    trial.decide("E1", true).run();
    assertThat(trial.levels("OIL", "01-04", "01-05"))
        .containsExactly("100.01 restated", "100.00 restated");
  }

  @Override
  boolean replays() {
    return false;
  }
}
