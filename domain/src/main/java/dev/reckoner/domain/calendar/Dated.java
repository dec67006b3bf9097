package dev.reckoner.domain.calendar;

import java.time.LocalDate;
import java.util.Arrays;

/** Finds a date's place among many days that are in order. */
public final class Dated {
  private final int[] days;
  // Where the last search ended. Days are asked for in order, and a thread that races here only
  // searches anew.
  private int hint;

  /** The days are epoch days, and must not change. */
  public Dated(int[] days) {
    this.days = days;
  }

  /** The place of the last one on or before a date; -1 if there is none. */
  public int onOrBefore(LocalDate date) {
    int day = epochDay(date);
    int last = hint;
    int place = last + 1 < days.length && days[last + 1] <= day ? last + 1 : last;
    if (place >= days.length
        || days[place] > day
        || (place + 1 < days.length && days[place + 1] <= day)) {
      int found = Arrays.binarySearch(days, day);
      place = found >= 0 ? found : -found - 2;
    }
    if (place >= 0 && place != last) {
      hint = place;
    }
    return place;
  }

  /**
   * As {@link LocalDate#toEpochDay}, without its long divisions; a date beyond all calendars gives
   * an extreme.
   */
  public static int epochDay(LocalDate date) {
    int year = date.getYear();
    if (year <= 1900 || year >= 2100) {
      return (int)
          Math.max(Integer.MIN_VALUE / 2, Math.min(Integer.MAX_VALUE / 2, date.toEpochDay()));
    }
    // Every fourth year is a leap year between these two, and a year counted from March ends with
    // its leap day.
    int month = date.getMonthValue();
    int years = month <= 2 ? year - 1901 : year - 1900;
    int sinceMarch = month <= 2 ? month + 9 : month - 3;
    return years * 365
        + (years >> 2)
        + ((979 * sinceMarch + 15) >> 5)
        + date.getDayOfMonth()
        - 25_509;
  }
}
