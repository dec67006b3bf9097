package dev.reckoner.application.intake;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;

/** A place from which a vendor's files are fetched. */
public interface Source {
  String name();

  /** How often the agent asks it. */
  Duration every();

  /** Present if its files hold reference levels, and not market data. */
  default Optional<ReferenceOptions> reference() {
    return Optional.empty();
  }

  /**
   * Hands over what there is, looking back a few days from {@code today} for revisions. A file that
   * was handed over before may come again. Refuses, as unavailable, when its retries are spent.
   */
  void fetch(LocalDate today, Receiver receiver);

  /** Takes fetched files. */
  @FunctionalInterface
  interface Receiver {
    /** Returns, once the outcome is stored, whether the file was taken (true) or refused. */
    boolean receive(SourceFile file, ReadOptions options);
  }
}
