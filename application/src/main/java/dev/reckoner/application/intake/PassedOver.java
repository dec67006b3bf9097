package dev.reckoner.application.intake;

import java.time.LocalDate;

/** A value in a file that differs from the record, and changes nothing all the same. */
public record PassedOver(String file, String series, LocalDate date, Why why) {
  /** What became of it before. */
  public enum Why {
    HELD("these values are held, and stay so"),
    REJECTED("these values were rejected, and stay so"),
    WITHDRAWN("these values were withdrawn, and stay so"),
    CORRECTED("it was fetched before, so later corrections of these values stand");

    final String warning;

    Why(String warning) {
      this.warning = warning;
    }
  }
}
