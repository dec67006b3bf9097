package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Rules.basket;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.cycle.CycleReport;
import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.SeriesEntry;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a new installation does from the start. */
class EditionCycleTest extends Scenario {
  @Test
  void aStraySaturdayRowLeavesFridayLate() {
    start(Trial.USUAL);
    trial.catchUp("01-02", "01-04");
    trial.evening("01-05", "CL=");

    CycleReport report = trial.at("01-06T09:00").load("01-06,CL,80").run();

    assertThat(Trial.stateOf(report, "OIL").obstacles())
        .extracting(Obstacle::kind)
        .containsExactly(Obstacle.Kind.LATE);
    trial.load("01-05,CL,84").run();
    assertThat(trial.level("OIL", "01-05")).isEqualTo("105.00 indicative");
  }

  @Test
  void aFreezeSurvivesACheckpointWhenLinkedDisruptionChanges() {
    String[] terms = {"rebalance-on: monday", "disruption-regime: longstop"};
    start(
        basket("MIX", "{AU: 0.9, AG: 0.6}", terms),
        basket(
            "MIX",
            "{AU: 0.9, AG: 0.6}",
            terms[0],
            terms[1],
            "linked-disruption: false",
            "effective-from: 2024-01-30"),
        new SeriesEntry("AU", "Metal", null),
        new SeriesEntry("AG", "Metal", null));
    trial.catchUp("01-02", "01-26");
    int price = 100;
    for (String day :
        List.of("01-29", "01-30", "01-31", "02-01", "02-02", "02-05", "02-06", "02-07")) {
      price += 3;
      trial.at(day + "T17:00").declare(day + ",AU,limit-price");
      assertThat(trial.evening(day, "AU=" + price, "AG=" + price / 2).indices())
          .noneMatch(IndexState::isStopped);
    }
    // Both are frozen at the units of 22 January, 0.9 and 1.2: 100 + 0.9 * 24 + 1.2 * 12.
    assertThat(trial.level("MIX", "02-07")).isEqualTo("136.00 indicative");
  }
}
