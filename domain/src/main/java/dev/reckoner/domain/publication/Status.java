package dev.reckoner.domain.publication;

/** Where a published level stands. */
public enum Status {
  INDICATIVE,
  OFFICIAL,
  RESTATED
}
