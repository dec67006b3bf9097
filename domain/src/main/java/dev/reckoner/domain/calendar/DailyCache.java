package dev.reckoner.domain.calendar;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What has been worked out for each date, for any thread to reuse. It takes no lock, so it is only
 * for values whose fields are final: a thread that misses another's value works it out again.
 */
public final class DailyCache<T> {
  private final @Nullable Object[][] years =
      new Object[Calendar.LAST_YEAR - Calendar.FIRST_YEAR + 1][];

  @SuppressWarnings("unchecked") // Only put stores anything.
  public @Nullable T get(LocalDate date) {
    @Nullable Object[] year =
        Calendar.covers(date) ? years[date.getYear() - Calendar.FIRST_YEAR] : null;
    return year == null ? null : (T) year[Calendar.slot(date)];
  }

  /** Nothing is kept for a date beyond all calendars. */
  public void put(LocalDate date, T value) {
    if (Calendar.covers(date)) {
      int place = date.getYear() - Calendar.FIRST_YEAR;
      @Nullable Object[] year = years[place];
      if (year == null) {
        year = new Object[Calendar.SLOTS];
        years[place] = year;
      }
      year[Calendar.slot(date)] = value;
    }
  }
}
