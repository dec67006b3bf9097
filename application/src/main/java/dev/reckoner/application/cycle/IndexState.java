package dev.reckoner.application.cycle;

import dev.reckoner.domain.disruption.Need;
import dev.reckoner.domain.market.Obstacle;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one index stands after a cycle.
 *
 * @param waitsOn the day that it cannot calculate yet; null if it is up to date
 * @param needs what its open deferrals ask of people
 */
public record IndexState(
    String index, @Nullable LocalDate waitsOn, List<Obstacle> obstacles, List<Need> needs) {
  public boolean isStopped() {
    return obstacles.stream().anyMatch(obstacle -> obstacle.kind() == Obstacle.Kind.STOPPED);
  }

  /** A suspended index waits for nothing: it is meant to be silent. */
  public boolean isWaiting() {
    return obstacles.stream().anyMatch(obstacle -> obstacle.kind() != Obstacle.Kind.SUSPENDED)
        && !isStopped();
  }
}
