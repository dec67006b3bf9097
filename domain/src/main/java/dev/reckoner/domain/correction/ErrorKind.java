package dev.reckoner.domain.correction;

import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;

/** The two kinds of error in the heavy manual's 7.1. */
public enum ErrorKind {
  INPUT,
  /** A wrong definition, calendar or engine, or an error of dissemination. */
  CALCULATION;

  private static final int PUBLICATION_DAYS = 2;
  private static final int CALENDAR_DAYS = 30;

  /**
   * An error known before this instant is restated without a vote.
   *
   * @param published the day on which the earliest affected official level was first published
   */
  public Instant windowEnd(LocalDate published, Calendar calendar) {
    return PublicationTime.endOf(
        this == INPUT
            ? calendar.plus(published, PUBLICATION_DAYS)
            : published.plusDays(CALENDAR_DAYS));
  }
}
