package dev.reckoner.application.intake;

/** How a value came to be on record, and so whether others may be measured from it. */
enum Trust {
  /** It jumped or changed its unit, and was only reported. */
  REPORTED,
  CHECKED,
  /** A person accepted or entered it. */
  CONFIRMED
}
