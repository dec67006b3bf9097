package dev.reckoner.application.restatement;

import dev.reckoner.domain.correction.LevelChange;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.market.Obstacle;
import java.time.LocalDate;
import java.util.List;

/**
 * How an index's recalculation differs from its official levels.
 *
 * @param firstPublished the commit that first published the earliest affected official level; 0 if
 *     none is affected
 * @param obstacles what keeps the recalculation from reaching the last official day
 */
public record Difference(
    Index index,
    LocalDate lastOfficial,
    List<LevelChange> changes,
    long firstPublished,
    List<Obstacle> obstacles) {
  public boolean isMaterial() {
    return !changes.isEmpty() || !obstacles.isEmpty();
  }
}
