package dev.reckoner.bootstrap.console;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.inquiry.IndexInquiry;
import dev.reckoner.application.inquiry.LevelInquiry;
import dev.reckoner.bootstrap.console.BeforeAndAfter.Reach;
import dev.reckoner.domain.correction.LevelChange;
import jakarta.inject.Inject;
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

/** Sets changed levels beside those that are published. */
final class Comparisons {
  private static final int LEAD_IN_DAYS = 14;
  private static final int PAGE = 15;

  @Inject IndexInquiry indexInquiry;
  @Inject LevelInquiry levelInquiry;

  /**
   * Of the index that the query names, or else of the most affected; null if nothing changes.
   *
   * @param knownAt as of when the unchanged days around them are charted; null for now
   */
  @Nullable BeforeAndAfter of(Visit visit, Stream<LevelChange> all, @Nullable Instant knownAt) {
    Map<String, List<LevelChange>> byIndex =
        all.sorted(Comparator.comparing(LevelChange::date))
            .collect(Collectors.groupingBy(LevelChange::index));
    if (byIndex.isEmpty()) {
      return null;
    }
    List<Reach> indices =
        byIndex.values().stream()
            .map(Comparisons::reach)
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
    boolean exists =
        indexInquiry.list(visit.request()).stream().anyMatch(each -> each.id().equals(index));
    return new BeforeAndAfter(
        indices,
        index,
        exists,
        Chart.comparing(exists ? withUnchanged(visit, changes, knownAt) : changes),
        visit.page(changes, PAGE));
  }

  /** The same from a sheet of old and new levels. */
  @Nullable BeforeAndAfter of(Visit visit, SheetView grid, @Nullable Instant knownAt) {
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

  private List<LevelChange> withUnchanged(
      Visit visit, List<LevelChange> changes, @Nullable Instant knownAt) {
    String index = changes.get(0).index();
    Map<LocalDate, LevelChange> days = new TreeMap<>();

    levelInquiry.levels(
        visit.request(),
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
