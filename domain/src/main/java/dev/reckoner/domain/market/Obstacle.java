package dev.reckoner.domain.market;

import java.time.LocalDate;

/** Why an index cannot be calculated for a date. The message ends with the remedy. */
public record Obstacle(Kind kind, String subject, LocalDate date, String message) {
  /** What it takes to go on. */
  public enum Kind {
    /** Data that has not come yet. */
    LATE,
    /** A series of which nothing at all is known. */
    NO_DATA,
    /** A person's verdict on a suspect value. */
    HELD,
    DETERMINATION,
    SUSPENDED,
    /** A decision: the formula gives no level that can be published. */
    STOPPED
  }
}
