package dev.reckoner.bootstrap.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.audit.Verification;
import dev.reckoner.application.cycle.CycleReport;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.domain.governance.Actor;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives each test a sandbox. At its end one more run must find nothing to do, and it must verify.
 */
abstract class Scenario {
  @TempDir Path directory;
  Trial trial;

  void start(String definitions) {
    trial = new Trial(directory, definitions);
  }

  /** False for a ledger with a level that was written by hand. */
  boolean replays() {
    return true;
  }

  @AfterEach
  void theCycleIsAtRest() {
    try (Trial ending = trial) {
      ending.run();
      long head = ending.view().commit();
      CycleReport again = ending.run();
      assertThat(ending.view().commit()).as("commits after a second run").isEqualTo(head);
      assertThat(again.indices().stream().flatMap(state -> state.obstacles().stream()))
          .noneMatch(obstacle -> obstacle.message().contains("does not reproduce"));
      assertThat(
              ending.get(Verification.class).verify(Request.by(Actor.SANDBOX), List.of()).isSound())
          .as("whether it verifies")
          .isEqualTo(replays());
    }
  }
}
