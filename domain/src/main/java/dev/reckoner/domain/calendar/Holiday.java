package dev.reckoner.domain.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;

/** A yearly holiday, kept from {@code fromYear} on. */
public sealed interface Holiday {
  int fromYear();

  /** The day on which the holiday of that year is observed. */
  LocalDate observedIn(int year);

  /** What becomes of a holiday that falls on a weekend. */
  enum Weekend {
    LOST,
    SUNDAY_TO_MONDAY,
    NEAREST_WEEKDAY,
    NEXT_MONDAY,
    /** For two holidays in a row, such as Christmas and Boxing Day in London. */
    TWO_DAYS_LATER
  }

  /** The same date each year. */
  record Fixed(Month month, int day, Weekend weekend, int fromYear) implements Holiday {
    @Override
    public LocalDate observedIn(int year) {
      LocalDate date = MonthDay.of(month, day).atYear(year);
      if (date.getDayOfWeek() == DayOfWeek.SUNDAY) {
        return weekend == Weekend.LOST
            ? date
            : date.plusDays(weekend == Weekend.TWO_DAYS_LATER ? 2 : 1);
      }
      if (date.getDayOfWeek() != DayOfWeek.SATURDAY) {
        return date;
      }
      return switch (weekend) {
        case LOST, SUNDAY_TO_MONDAY -> date;
        case NEAREST_WEEKDAY -> date.minusDays(1);
        case NEXT_MONDAY, TWO_DAYS_LATER -> date.plusDays(2);
      };
    }
  }

  /** The n-th such weekday of a month; -1 is the last. */
  record NthWeekday(int n, DayOfWeek weekday, Month month, int fromYear) implements Holiday {
    @Override
    public LocalDate observedIn(int year) {
      return LocalDate.of(year, month, 1).with(TemporalAdjusters.dayOfWeekInMonth(n, weekday));
    }
  }

  /** Days from Western Easter Sunday: -2 is Good Friday. */
  record Easter(int offset, int fromYear) implements Holiday {
    @Override
    public LocalDate observedIn(int year) {
      // The Gregorian computus.
      int golden = year % 19;
      int century = year / 100;
      int moon = (19 * golden + century - century / 4 - (8 * century + 13) / 25 + 15) % 30;
      int toSunday = (32 + 2 * (century % 4) + 2 * (year % 100 / 4) - moon - year % 4) % 7;
      int correction = (golden + 11 * moon + 22 * toSunday) / 451;
      return LocalDate.of(year, Month.MARCH, 22)
          .plusDays(moon + toSunday - 7L * correction + offset);
    }
  }
}
