package dev.reckoner.domain.publication;

import dev.reckoner.domain.calendar.Calendar;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;

/** The heavy manual's 9.2. All of the manuals' times are New York's. */
public final class PublicationTime {
  public static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

  private PublicationTime() {}

  public static LocalDate dayOf(Instant instant) {
    return LocalDate.ofInstant(instant, NEW_YORK);
  }

  /** The midnight that ends a day. */
  public static Instant endOf(LocalDate day) {
    return day.plusDays(1).atStartOfDay(NEW_YORK).toInstant();
  }

  /**
   * A level may be revised up to and including 23:59:59 on the next publication day, and is
   * official from then.
   */
  public static Instant officialFrom(LocalDate date, Calendar calendar) {
    return endOf(calendar.next(date));
  }

  /** The latest date whose publication time has passed. */
  public static LocalDate lastOfficialDay(Instant now, Calendar calendar) {
    return calendar.previous(dayOf(now)).minusDays(1);
  }

  /** An instant as an operator in any zone should read it. */
  public static String text(Instant instant) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
        instant.truncatedTo(ChronoUnit.SECONDS).atZone(NEW_YORK));
  }
}
