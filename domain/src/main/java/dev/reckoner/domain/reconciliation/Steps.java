package dev.reckoner.domain.reconciliation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One index's compared days. A level is NaN on a day that its side does not have. */
final class Steps {
  private static final MathContext SHOWN = new MathContext(13);
  private static final double BP = 1e4;

  private final List<LocalDate> dates = new ArrayList<>();
  private double[] ours = new double[64];
  private double[] theirs = new double[64];
  private double[] allowed = new double[64];

  void add(LocalDate date, double our, double their, double allowance) {
    int i = dates.size();
    if (i == ours.length) {
      ours = Arrays.copyOf(ours, i + i / 2);
      theirs = Arrays.copyOf(theirs, ours.length);
      allowed = Arrays.copyOf(allowed, ours.length);
    }
    dates.add(date);
    ours[i] = our;
    theirs[i] = their;
    allowed[i] = allowance;
  }

  int size() {
    return dates.size();
  }

  LocalDate date(int i) {
    return dates.get(i);
  }

  /** Negative if the day was not compared. */
  int find(LocalDate date) {
    return Collections.binarySearch(dates, date);
  }

  /** The place of the first day on or after a date. */
  int ceiling(LocalDate date) {
    int i = find(date);
    return i < 0 ? -i - 1 : i;
  }

  /** Theirs less ours, as a multiple of what is allowed. It is NaN if only one side has the day. */
  double miss(int i) {
    return (theirs[i] - ours[i]) / allowed[i];
  }

  /**
   * By how much of what is allowed here the step to the same day rises in other steps. Zero if they
   * lack it.
   */
  double riseIn(Steps other, int i) {
    int j = other.find(date(i));
    return j < 0 ? 0 : (other.ours[j] - ours[i]) / allowed[i];
  }

  boolean isOneSided(int i) {
    return Double.isNaN(miss(i));
  }

  boolean breaks(int i) {
    return isOneSided(i) || Math.abs(miss(i)) > 1;
  }

  NavigableSet<LocalDate> breakingDays() {
    return IntStream.range(0, size())
        .filter(this::breaks)
        .mapToObj(this::date)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  BigDecimal largestBp(Collection<LocalDate> days) {
    return inBp(
        days.stream()
            .mapToInt(this::find)
            .filter(i -> !isOneSided(i))
            .mapToDouble(i -> Math.abs(difference(i)))
            .max()
            .orElse(0));
  }

  /** Whether, on a usual day, the two sides differ by more than half of what their level moves. */
  boolean areUnrelated() {
    int[] days =
        IntStream.range(1, size()).filter(i -> !isOneSided(i) && !isOneSided(i - 1)).toArray();
    long far =
        Arrays.stream(days)
            .filter(
                i ->
                    breaks(i)
                        && Math.abs(theirs[i] - ours[i]) > Math.abs(theirs[i] - theirs[i - 1]) / 2)
            .count();
    return days.length >= 30 && 2 * far > days.length;
  }

  /** Each is made when it is asked for, since a catalogue has nearly a million. */
  List<ComparedDay> days(Map<LocalDate, BigDecimal> written) {
    return new AbstractList<>() {
      @Override
      public ComparedDay get(int i) {
        return new ComparedDay(
            date(i),
            Double.isNaN(ours[i]) ? null : new BigDecimal(ours[i], SHOWN),
            written.get(date(i)),
            isOneSided(i) ? null : inBp(difference(i)),
            breaks(i));
      }

      @Override
      public int size() {
        return dates.size();
      }
    };
  }

  private double difference(int i) {
    return (theirs[i] - ours[i]) / theirs[i];
  }

  private static BigDecimal inBp(double share) {
    return BigDecimal.valueOf(share * BP).setScale(6, RoundingMode.HALF_UP);
  }
}
