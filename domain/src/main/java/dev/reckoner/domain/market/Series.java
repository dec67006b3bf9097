package dev.reckoner.domain.market;

import dev.reckoner.domain.calendar.Dated;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values that a series uses, one a date, each chosen from all that its vendors have said. */
public final class Series {
  /**
   * The value used for a date.
   *
   * @param fallback whether the first-choice vendor had none
   */
  public record Point(
      LocalDate date, BigDecimal value, Origin origin, int line, boolean fallback) {}

  private final Point[] points;
  private final Dated dates;
  private final LocalDate from;
  private final @Nullable Supplier<Series> whole;

  private Series(Point[] points, LocalDate from, @Nullable Supplier<Series> whole) {
    this.points = points;
    this.dates = Dated.of(Arrays.asList(points), Point::date);
    this.from = from;
    this.whole = whole;
  }

  /** Chooses among observations, which are in the order in which they were received. */
  public static Series of(List<Observation> observations, Function<LocalDate, VendorOrder> order) {
    List<Observation> sorted = new ArrayList<>(observations);
    sorted.sort((one, other) -> one.date().compareTo(other.date()));
    List<Point> points = new ArrayList<>(sorted.size());
    for (int first = 0, end = 0; first < sorted.size(); first = end) {
      LocalDate date = sorted.get(first).date();
      while (end < sorted.size() && sorted.get(end).date().equals(date)) {
        end++;
      }
      Point point = choose(sorted, first, end, order.apply(date));
      if (point != null) {
        points.add(point);
      }
    }
    return new Series(points.toArray(Point[]::new), LocalDate.MIN, null);
  }

  /**
   * This series, known to be complete only from a date; the rest is fetched if it is ever needed.
   */
  public Series completeFrom(LocalDate date, Supplier<Series> whole) {
    return new Series(
        Arrays.copyOfRange(points, dates.onOrBefore(date.minusDays(1)) + 1, points.length),
        date,
        whole);
  }

  /** The points at hand, oldest first. */
  public List<Point> points() {
    return Collections.unmodifiableList(Arrays.asList(points));
  }

  public @Nullable Point on(LocalDate date) {
    Point point = onOrBefore(date);
    return point != null && point.date().equals(date) ? point : null;
  }

  public @Nullable Point onOrBefore(LocalDate date) {
    int index = dates.onOrBefore(date);
    if (index >= 0) {
      return points[index];
    }
    return whole == null ? null : whole.get().onOrBefore(date);
  }

  public boolean hasValueAfter(LocalDate date) {
    if (points.length > 0 && points[points.length - 1].date().isAfter(date)) {
      return true;
    }
    return whole != null && date.isBefore(from) && whole.get().hasValueAfter(date);
  }

  private static @Nullable Point choose(
      List<Observation> sorted, int first, int end, VendorOrder order) {
    Point best = null;
    int bestRank = Integer.MAX_VALUE;
    Set<String> heard = end - first == 1 ? null : new HashSet<>();
    for (int i = end - 1; i >= first; i--) {
      Observation said = sorted.get(i);
      int rank = order.rank(said.origin().vendor());
      boolean lastWord = heard == null || heard.add(said.origin().vendor());
      if (lastWord && said.value() != null && rank >= 0 && rank < bestRank) {
        best = new Point(said.date(), said.value(), said.origin(), said.line(), rank > 1);
        bestRank = rank;
      }
    }
    return best;
  }
}
