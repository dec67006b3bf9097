package dev.reckoner.domain.calendar;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** What has been worked out for each date, for any thread to reuse. */
public final class DailyCache<T> {
  private final AtomicReferenceArray<@Nullable AtomicReferenceArray<@Nullable T>> years =
      new AtomicReferenceArray<>(Calendar.LAST_YEAR - Calendar.FIRST_YEAR + 1);

  public @Nullable T get(LocalDate date) {
    AtomicReferenceArray<@Nullable T> year =
        Calendar.covers(date) ? years.get(date.getYear() - Calendar.FIRST_YEAR) : null;
    return year == null ? null : year.get(date.getDayOfYear() - 1);
  }

  /** Nothing is kept for a date beyond all calendars. */
  public void put(LocalDate date, T value) {
    if (Calendar.covers(date)) {
      int place = date.getYear() - Calendar.FIRST_YEAR;
      if (years.get(place) == null) {
        years.compareAndSet(place, null, new AtomicReferenceArray<>(date.lengthOfYear()));
      }
      requireNonNull(years.get(place)).set(date.getDayOfYear() - 1, value);
    }
  }
}
