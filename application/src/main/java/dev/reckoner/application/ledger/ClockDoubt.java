package dev.reckoner.application.ledger;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;

/**
 * Why the clock is not believed. Nothing is written while it lasts.
 *
 * @param message ends with the remedy
 */
public record ClockDoubt(Direction direction, String message) {
  /** Where the clock is, seen from where it should be. */
  public enum Direction {
    BEHIND,
    AHEAD
  }

  public Refusal refusal() {
    return Refusal.of(
        Refusal.Kind.UNAVAILABLE,
        message,
        direction == Direction.AHEAD ? Remedy.Use.CONFIRM_CLOCK : Remedy.Use.SET_CLOCK_BACK);
  }
}
