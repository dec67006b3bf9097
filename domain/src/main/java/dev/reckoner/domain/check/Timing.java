package dev.reckoner.domain.check;

/** Where a value's date stands with the indices that read it. */
public enum Timing {
  /** It has an official level, or is history that is being filled in. */
  PAST,
  /** Its publication time has lately passed, and a running index still has no level for it. */
  OVERDUE,
  /** Its publication time has not passed. */
  LIVE
}
