package dev.reckoner.application.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.cycle.CycleReport;
import dev.reckoner.domain.fact.Rule;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/**
 * Gives each test a sandbox. At its end one more run must find nothing to do, and it must verify.
 */
abstract class Scenario {

  Trial trial;

  void start(Rule... rules) {
    start(List.of(rules));
  }

  void start(List<? extends Rule> rules) {
    trial = new Trial(rules);
  }

  <T extends Trial> T start(T own) {
    trial = own;
    return own;
  }

  /** False for a ledger with a level that was written by hand. */
  boolean replays() {
    return true;
  }

  @AfterEach
  void theCycleIsAtRest() {

    trial.run();
    long head = trial.view().commit();
    CycleReport again = trial.run();
    assertThat(trial.view().commit()).as("commits after a second run").isEqualTo(head);
    assertThat(again.indices().stream().flatMap(state -> state.obstacles().stream()))
        .noneMatch(obstacle -> obstacle.message().contains("does not reproduce"));
    assertThat(trial.verify().isSound()).as("whether it verifies").isEqualTo(replays());
  }
}
