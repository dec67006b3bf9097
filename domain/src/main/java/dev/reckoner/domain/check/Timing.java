package dev.reckoner.domain.check;

/** Where a value's date stands with the indices that read it. */
public enum Timing {
  /** Its publication time has passed, and no index that has published a level had begun by then. */
  UNPUBLISHED,
  /** Every running index has an official level for it. */
  OFFICIAL,
  /** Its publication time has not passed, or a running index still owes its level. */
  COMING,
  /** It is after today. */
  FUTURE
}
