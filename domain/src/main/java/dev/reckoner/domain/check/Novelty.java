package dev.reckoner.domain.check;

/** What a value adds to the values that were in use before its load. */
public enum Novelty {
  /** The series had none. */
  SERIES,
  /** Its date had none. */
  DATE,
  /** It differs from its date's. */
  CORRECTION
}
