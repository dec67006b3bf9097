package dev.reckoner.bootstrap.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.cycle.CycleReport;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a sandbox, and checks at its end that one more run has nothing left to do. */
abstract class Scenario {
  @TempDir Path directory;
  Trial trial;

  void start(String definitions) {
    trial = new Trial(directory, definitions);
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
    }
  }
}
