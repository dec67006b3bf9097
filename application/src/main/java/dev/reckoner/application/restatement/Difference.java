package dev.reckoner.application.restatement;

import dev.reckoner.domain.correction.LevelChange;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.IndexGraph;
import dev.reckoner.domain.market.Obstacle;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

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
  /** The indices of each family in which some official level differs. */
  public static Set<String> materialFamilies(
      Map<String, Difference> differences, IndexGraph graph) {
    return graph.families(differences.keySet()).stream()
        .filter(
            family ->
                family.stream()
                    .map(differences::get)
                    .anyMatch(each -> each != null && each.isMaterial()))
        .flatMap(List::stream)
        .collect(Collectors.toSet());
  }

  /**
   * An inherited level was published on its own date, by the other agent, and its window counts
   * from then.
   */
  Optional<LocalDate> firstInherited() {
    return changes.stream().map(LevelChange::date).findFirst().filter(index::isInherited);
  }

  public boolean isMaterial() {
    return !changes.isEmpty() || !obstacles.isEmpty();
  }
}
