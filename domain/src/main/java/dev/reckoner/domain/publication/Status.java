package dev.reckoner.domain.publication;

import java.time.LocalDate;

/** Where a published level stands. */
public enum Status {
  INDICATIVE,
  OFFICIAL,
  RESTATED;

  /**
   * Of a level that replaces no official one, given the last day whose publication time has passed.
   */
  public static Status whenNew(LocalDate date, LocalDate passed, boolean inherited) {
    return date.isAfter(passed) && !inherited ? INDICATIVE : OFFICIAL;
  }
}
