package dev.reckoner.bootstrap.console;

import dev.reckoner.domain.correction.LevelChange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes of levels: a line for each index, and the chart and table of one of them.
 *
 * @param indices the most affected first
 * @param exists false for an index that is only proposed
 */
public record BeforeAndAfter(
    List<Reach> indices, String index, boolean exists, Chart chart, Paging<LevelChange> changes) {
  /** How one index is affected. It has no largest change if days are only added or removed. */
  public record Reach(
      String index, int levels, LocalDate first, LocalDate last, @Nullable BigDecimal largest) {}
}
