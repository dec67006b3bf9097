package dev.reckoner.application.people;

import dev.reckoner.domain.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/**
 * Slows the guessing of passwords at a running agent. It treats names alike whether or not they
 * exist.
 */
final class Attempts {
  private static final int ALLOWED = 5;
  private static final Duration PAUSE = Duration.ofMinutes(1);

  private record Run(int failures, Instant last) {}

  private final Map<String, Run> runs = new HashMap<>();

  /**
   * Counts an attempt as failed until it succeeds, so that attempts made at once are counted too.
   */
  synchronized void begin(String name, Instant now) {
    runs.values().removeIf(run -> !now.isBefore(run.last().plus(PAUSE)));
    Run run = runs.getOrDefault(name, new Run(0, now));
    if (run.failures() >= ALLOWED) {
      throw Refusal.of(
          Refusal.Kind.NOT_SIGNED_IN,
          "too many wrong passwords for this name; wait a minute, and try again");
    }
    runs.put(name, new Run(run.failures() + 1, now));
  }

  synchronized void succeeded(String name) {
    runs.remove(name);
  }
}
