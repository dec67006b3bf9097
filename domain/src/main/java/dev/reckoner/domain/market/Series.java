package dev.reckoner.domain.market;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.calendar.Dated;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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

  private record Found(int place, Point point) {}

  /** For each point, its epoch day. */
  final int[] days;

  /** For each point, its value's nearest double; NaN for a fallback. */
  final double[] firstChoices;

  private final List<Observation> said;
  private final int[] chosen;
  private final LocalDate[] dates;
  private final Dated places;
  private final LocalDate from;
  private final @Nullable Supplier<Series> whole;
  // A rate is asked for many days running. Racing threads store equal records.
  private @Nullable Found last;

  private Series(
      List<Observation> said,
      int[] chosen,
      LocalDate[] dates,
      double[] firstChoices,
      LocalDate from,
      @Nullable Supplier<Series> whole) {
    this.said = said;
    this.chosen = chosen;
    this.dates = dates;
    this.days = new int[dates.length];
    for (int i = 0; i < days.length; i++) {
      days[i] = Dated.epochDay(dates[i]);
    }
    this.firstChoices = firstChoices;
    this.places = new Dated(days);
    this.from = from;
    this.whole = whole;
  }

  /**
   * Chooses among observations, which are in the order in which they were received, and must not
   * change.
   */
  public static Series of(List<Observation> observations, Function<LocalDate, VendorOrder> order) {
    int[] chosen = new int[observations.size()];
    LocalDate[] dates = new LocalDate[chosen.length];
    double[] firstChoices = new double[chosen.length];
    int count = 0;
    Observation next = chosen.length == 0 ? null : observations.get(0);
    for (int first = 0, end = 0; next != null; first = end) {
      Observation head = next;
      do {
        next = ++end < chosen.length ? observations.get(end) : null;
      } while (next != null && next.date().equals(head.date()));
      if (next != null && next.date().isBefore(head.date())) {
        return of(
            observations.stream().sorted(Comparator.comparing(Observation::date)).toList(), order);
      }
      VendorOrder vendors = order.apply(head.date());
      int best = end - first == 1 ? first : choose(observations, first, end, vendors);
      Observation used = best == first ? head : observations.get(best);
      int rank = vendors.rank(used.origin().vendor());
      if (used.value() != null && rank >= 0) {
        chosen[count] = best;
        dates[count] = used.date();
        firstChoices[count++] = rank > 1 ? Double.NaN : used.value().doubleValue();
      }
    }
    return new Series(
        observations, chosen, Arrays.copyOf(dates, count), firstChoices, LocalDate.MIN, null);
  }

  /**
   * This series, known to be complete only from a date; the rest is fetched if it is ever needed.
   */
  public Series completeFrom(LocalDate date, Supplier<Series> whole) {
    int first = places.onOrBefore(date.minusDays(1)) + 1;
    return new Series(
        said,
        Arrays.copyOfRange(chosen, first, days.length),
        Arrays.copyOfRange(dates, first, days.length),
        Arrays.copyOfRange(firstChoices, first, days.length),
        date,
        whole);
  }

  /** The points at hand, oldest first. */
  public List<Point> points() {
    return IntStream.range(0, days.length).mapToObj(this::point).toList();
  }

  public @Nullable Point on(LocalDate date) {
    Point point = onOrBefore(date);
    return point != null && point.date().equals(date) ? point : null;
  }

  public @Nullable Point onOrBefore(LocalDate date) {
    int place = places.onOrBefore(date);
    if (place < 0) {
      return whole == null ? null : whole.get().onOrBefore(date);
    }
    Found found = last;
    if (found == null || found.place() != place) {
      found = new Found(place, point(place));
      last = found;
    }
    return found.point();
  }

  /** Whether it has a value on a later day that passes a test. */
  boolean hasValueAfter(LocalDate date, Predicate<LocalDate> counts) {
    for (int i = dates.length - 1; i >= 0 && dates[i].isAfter(date); i--) {
      if (counts.test(dates[i])) {
        return true;
      }
    }
    return whole != null && date.isBefore(from) && whole.get().hasValueAfter(date, counts);
  }

  /** This series without the values of some days. */
  Series without(Predicate<LocalDate> dropped) {
    int[] kept = IntStream.range(0, dates.length).filter(i -> !dropped.test(dates[i])).toArray();
    Supplier<Series> rest = whole;
    if (kept.length == dates.length && rest == null) {
      return this;
    }
    return new Series(
        said,
        Arrays.stream(kept).map(i -> chosen[i]).toArray(),
        Arrays.stream(kept).mapToObj(i -> dates[i]).toArray(LocalDate[]::new),
        Arrays.stream(kept).mapToDouble(i -> firstChoices[i]).toArray(),
        from,
        rest == null ? null : () -> rest.get().without(dropped));
  }

  LocalDate dateAt(int place) {
    return dates[place];
  }

  private Point point(int place) {
    Observation used = said.get(chosen[place]);
    return new Point(
        used.date(),
        requireNonNull(used.value()),
        used.origin(),
        used.line(),
        Double.isNaN(firstChoices[place]));
  }

  /**
   * Of the vendors' last words on a date, the best vendor's that has a value; if none has, the very
   * last.
   */
  private static int choose(List<Observation> sorted, int first, int end, VendorOrder order) {
    int best = end - 1;
    int bestRank = Integer.MAX_VALUE;
    Set<String> heard = new HashSet<>();
    for (int i = end - 1; i >= first; i--) {
      Observation word = sorted.get(i);
      int rank = order.rank(word.origin().vendor());
      if (heard.add(word.origin().vendor())
          && word.value() != null
          && rank >= 0
          && rank < bestRank) {
        best = i;
        bestRank = rank;
      }
    }
    return best;
  }
}
