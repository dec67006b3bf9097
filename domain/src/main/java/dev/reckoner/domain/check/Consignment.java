package dev.reckoner.domain.check;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;

/**
 * What a file brings for one series, which decides whether a doubt holds a value or is only
 * reported.
 */
public enum Consignment {
  DAILY,
  HISTORY,
  /** A history that runs past a sandbox's clock, to be stepped through day by day. */
  REHEARSAL;

  /** More dates in the future than a slip of the pen would explain. */
  private static final int FUTURE_DATES = 2;

  /**
   * Tells a daily file from a history by its dates.
   *
   * @param fileDates all of the file's dates
   * @param news on how many dates it says something new about the series
   */
  public static Consignment of(
      NavigableSet<LocalDate> fileDates,
      int news,
      LocalDate today,
      boolean sandbox,
      Thresholds thresholds) {
    long future = fileDates.tailSet(today, false).stream().limit(FUTURE_DATES + 1L).count();
    if (sandbox
        && future > 0
        && (future > FUTURE_DATES || fileDates.size() > thresholds.historyDates())) {
      return REHEARSAL;
    }
    return news > thresholds.historyDates() ? HISTORY : DAILY;
  }

  /** All is at stake unless the value fills in history, or is a rehearsal's. */
  public Stake stake(Timing timing, Novelty novelty) {
    boolean fresh = novelty == Novelty.SERIES;
    if (novelty == Novelty.CORRECTION) {
      return Stake.ALL;
    }
    if (this == REHEARSAL && (fresh || timing == Timing.FUTURE)) {
      return fresh ? Stake.NONE : Stake.UNIT;
    }
    boolean firstFill = fresh && this == HISTORY;
    return switch (timing) {
      case UNPUBLISHED -> fresh ? Stake.NONE : Stake.UNIT;
      case OFFICIAL -> firstFill ? Stake.NONE : Stake.ALL;
      case COMING, FUTURE -> firstFill ? Stake.UNIT : Stake.ALL;
    };
  }

  /** Those of a value's doubts that hold it. */
  public List<Doubt> holding(List<Doubt> doubts, Stake stake, Limits limits) {
    return doubts.stream()
        .filter(
            doubt ->
                doubt.check() == Check.FUTURE_DATE ? this != REHEARSAL : stake.holds(doubt, limits))
        .toList();
  }
}
