package dev.reckoner.domain.calendar;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Finds things by date among many that are in order of date. */
public final class Dated {
  private final int[] keys;
  // Where the last search ended. Days are asked for in order, and a thread that races here only
  // searches anew.
  private int hint;

  private Dated(int[] keys) {
    this.keys = keys;
  }

  public static <T> Dated of(List<T> sorted, Function<T, LocalDate> date) {
    int[] keys = new int[sorted.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(date.apply(sorted.get(i)));
    }
    return new Dated(keys);
  }

  /** The place of the last one on or before a date; -1 if there is none. */
  public int onOrBefore(LocalDate date) {
    int key = key(date);
    int last = hint;
    int place = last + 1 < keys.length && keys[last + 1] <= key ? last + 1 : last;
    if (place >= keys.length
        || keys[place] > key
        || (place + 1 < keys.length && keys[place + 1] <= key)) {
      int found = Arrays.binarySearch(keys, key);
      place = found >= 0 ? found : -found - 2;
    }
    if (place >= 0 && place != last) {
      hint = place;
    }
    return place;
  }

  private static int key(LocalDate date) {
    return Math.max(-1, Math.min(10_000, date.getYear())) * 512
        + date.getMonthValue() * 32
        + date.getDayOfMonth();
  }
}
