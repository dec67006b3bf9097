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

  /** Those of a value's doubts that hold it. */
  public List<Doubt> holding(List<Doubt> doubts, Timing timing, Limits limits) {
    boolean holiday = doubts.stream().anyMatch(doubt -> doubt.check() == Check.HOLIDAY);
    boolean daily = this == DAILY && timing != Timing.PAST && !holiday;
    return doubts.stream()
        .filter(
            doubt ->
                switch (doubt.check()) {
                  case FUTURE_DATE -> this != REHEARSAL;
                  // However long the file, today's price in the wrong unit is not history.
                  case UNIT_CHANGE ->
                      daily || (this == HISTORY && timing == Timing.LIVE && !holiday);
                  case JUMP, DISAGREEMENT -> daily;
                  case STALE -> daily && limits.holdStale();
                  case HOLIDAY -> false;
                })
        .toList();
  }
}
