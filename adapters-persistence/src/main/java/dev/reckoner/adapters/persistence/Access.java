package dev.reckoner.adapters.persistence;

/** What a store is opened for. */
enum Access {
  READ,
  WRITE
}
