package dev.reckoner.application.cycle;

import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.domain.Words;
import java.time.LocalDate;
import java.util.List;

/**
 * The levels of some running indices missed their publication time, on each business day of a
 * period. It is kept apart from the levels, whose flags are the engine's and are replayed.
 */
public record Delay(LocalDate first, LocalDate last, List<String> indices) {
  public static final Kind<Delay> KIND =
      new Kind<>("delay", Delay.class, Delay::describe, Disclosure.never());

  private String describe() {
    return "late from " + first + " to " + last + ": " + Words.some(indices);
  }
}
