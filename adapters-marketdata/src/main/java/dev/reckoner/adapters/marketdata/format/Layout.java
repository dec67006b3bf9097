package dev.reckoner.adapters.marketdata.format;

/** A table whose kind has been recognised. */
@FunctionalInterface
interface Layout {
  void read(Transcript transcript);
}
