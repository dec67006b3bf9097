package dev.reckoner.bootstrap.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.cycle.CycleReport;
import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.ErrorKind;
import dev.reckoner.domain.publication.Level;
import dev.reckoner.domain.publication.Status;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EngineErrorTest extends Scenario {
  /** The store is as an earlier engine left it, which gave OIL a point too many on 5 January. */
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
  void aReportInsideTheWindowRestates() {
    report("01-31T12:00", "01-31T12:00");

    assertThat(trial.cases()).containsExactly("E1 restated");
    assertThat(trial.levels("OIL", "01-05", "01-08"))
        .containsExactly("100.00 restated", "100.00 official");
  }

  @Test
  void theWindowIsJudgedByWhenThePersonBecameAware() {
    report("03-01T12:00", "01-31T12:00");

    assertThat(trial.cases()).containsExactly("E1 restated");
  }

  @Test
  void untilTheCommitteeApprovesTheIndexGoesOnFromThePublishedLevel() {
    report("03-01T12:00", "03-01T12:00");
    assertThat(trial.cases()).containsExactly("E1 awaiting-committee");
    assertThat(trial.levels("OIL", "01-05", "01-09")).containsOnly("101.00 official").hasSize(3);

    trial.decide("E1", true).run();

    assertThat(trial.levels("OIL", "01-05", "01-09")).containsOnly("100.00 restated").hasSize(3);
  }

  @Override
  boolean replays() {
    return false;
  }

  private void report(String time, String aware) {
    trial
        .at(time)
        .write(
            draft ->
                draft.add(
                    Cases.KIND,
                    "E1",
                    new ErrorCase(
                        "E1",
                        ErrorCase.State.REPORTED,
                        ErrorKind.CALCULATION,
                        "a wrong formula",
                        List.of("agent-1"),
                        draft.now(),
                        Trial.instant("2024-" + aware),
                        null,
                        new ErrorCase.Report("OIL", null, true),
                        null,
                        null,
                        false,
                        List.of())))
        .run();
  }
}
