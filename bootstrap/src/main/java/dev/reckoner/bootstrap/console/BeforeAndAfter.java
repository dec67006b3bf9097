package dev.reckoner.bootstrap.console;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.inquiry.LevelInquiry;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.domain.correction.LevelChange;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  private static final int LEAD_IN_DAYS = 14;
  private static final int PAGE = 15;

  /**
   * Of the index that the query names, or else of the most affected; null if nothing changes.
   *
   * @param knownAt as of when the unchanged days around them are charted; null for now
   */
  static @Nullable BeforeAndAfter of(
      Visit visit, Stream<LevelChange> all, @Nullable Instant knownAt) {
    Map<String, List<LevelChange>> byIndex =
        all.sorted(Comparator.comparing(LevelChange::date))
            .collect(Collectors.groupingBy(LevelChange::index));
    if (byIndex.isEmpty()) {
      return null;
    }
    List<Reach> indices =
        byIndex.values().stream()
            .map(BeforeAndAfter::reach)
            .sorted(
                Comparator.comparing(
                        (Reach each) ->
                            Objects.requireNonNullElse(each.largest(), BigDecimal.ZERO).abs())
                    .reversed()
                    .thenComparing(Reach::index))
            .toList();
    String asked = visit.query().text("index");
    String index = byIndex.containsKey(asked) ? asked : indices.get(0).index();
    List<LevelChange> changes = requireNonNull(byIndex.get(index));
    boolean exists = visit.get(Rulebooks.class).of(visit.get(Ledger.class).view()).defines(index);
    return new BeforeAndAfter(
        indices,
        index,
        exists,
        Chart.comparing(exists ? withUnchanged(visit, changes, knownAt) : changes),
        visit.page(changes, PAGE));
  }

  /** The same from a sheet of old and new levels. */
  static @Nullable BeforeAndAfter of(Visit visit, SheetView grid, @Nullable Instant knownAt) {
    return of(
        visit,
        grid.rows().stream()
            .map(
                row ->
                    new LevelChange(
                        grid.cell(row, Sheet.INDEX),
                        LocalDate.parse(grid.cell(row, "date")),
                        number(grid.cell(row, "old")),
                        number(grid.cell(row, "new")))),
        knownAt);
  }

  private static @Nullable BigDecimal number(String cell) {
    return cell.isEmpty() ? null : new BigDecimal(cell);
  }

  private static Reach reach(List<LevelChange> changes) {
    return new Reach(
        changes.get(0).index(),
        changes.size(),
        changes.get(0).date(),
        changes.get(changes.size() - 1).date(),
        changes.stream()
            .flatMap(change -> change.basisPoints().stream())
            .max(Comparator.comparing(BigDecimal::abs))
            .orElse(null));
  }

  private static List<LevelChange> withUnchanged(
      Visit visit, List<LevelChange> changes, @Nullable Instant knownAt) {
    String index = changes.get(0).index();
    Map<LocalDate, LevelChange> days = new TreeMap<>();

    visit
        .get(LevelInquiry.class)
        .levels(
            List.of(index),
            changes.get(0).date().minusDays(LEAD_IN_DAYS),
            changes.get(changes.size() - 1).date(),
            knownAt,
            line ->
                days.put(
                    line.level().date(),
                    new LevelChange(
                        index, line.level().date(), line.level().value(), line.level().value())));
    changes.forEach(change -> days.put(change.date(), change));
    return List.copyOf(days.values());
  }
}
