package dev.reckoner.domain.reconciliation;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.calculation.Snapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Compares our indices with another agent's levels, one step at a time: each of their levels is
 * inherited, and set against what our formula gives for that day. These rules are Reckoner's own.
 */
public final class Reconciliation {
  private final Snapshot snapshot;
  private final Map<String, NavigableMap<LocalDate, BigDecimal>> theirs = new TreeMap<>();
  private final double tolerance;
  private final Span asked;

  /**
   * @param theirs by the id of our index, with their digits as written
   * @param from the first day to compare. Their earlier levels are still inherited
   */
  public Reconciliation(
      Snapshot snapshot,
      Map<String, ? extends Map<LocalDate, BigDecimal>> theirs,
      BigDecimal toleranceBp,
      @Nullable LocalDate from,
      @Nullable LocalDate to) {
    if (toleranceBp.signum() < 0) {
      throw Refusal.of("a tolerance cannot be negative; give it in basis points, such as 0.5");
    }
    asked = new Span(from == null ? LocalDate.MIN : from, to == null ? LocalDate.MAX : to);
    if (asked.from().isAfter(asked.to())) {
      throw Refusal.of("the first day " + from + " is after the last day " + to + "; swap them");
    }
    this.snapshot = snapshot;
    this.tolerance = toleranceBp.movePointLeft(4).doubleValue();
    theirs.forEach(
        (id, levels) ->
            this.theirs.put(
                id,
                levels instanceof NavigableMap<LocalDate, BigDecimal> sorted
                    ? sorted
                    : new TreeMap<>(levels)));
  }

  /** Only compares, which is cheap. An index's breaking days are one unexplained break. */
  public Findings compare() {
    Baseline baseline = new Baseline(snapshot, theirs, tolerance, asked);
    List<Break> breaks = new ArrayList<>();
    baseline.steps.forEach(
        (id, steps) -> {
          List<LocalDate> days = List.copyOf(steps.breakingDays());
          if (!days.isEmpty()) {
            breaks.add(
                new Break(
                    id,
                    days,
                    steps.largestBp(days),
                    Cause.UNEXPLAINED,
                    "",
                    "No cause was looked for.",
                    ""));
          }
        });
    return findings(baseline, breaks);
  }

  /** Compares, and names each cause that a recalculation proves. */
  public Findings explain() {
    Baseline baseline = new Baseline(snapshot, theirs, tolerance, asked);
    return findings(baseline, new Search(baseline).breaks());
  }

  private Findings findings(Baseline baseline, List<Break> breaks) {
    List<ComparedIndex> indices = new ArrayList<>();
    theirs.forEach(
        (id, written) -> {
          Steps steps = baseline.steps.get(id);
          indices.add(
              new ComparedIndex(
                  id, steps == null ? List.of() : steps.days(written), baseline.whyNot.get(id)));
        });
    return new Findings(indices, breaks);
  }
}
