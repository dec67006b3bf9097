package dev.reckoner.application.port.setting;

import java.time.Duration;

/**
 * How a source or a channel bears with a server that fails.
 *
 * @param timeout the longest wait for the server
 * @param backOff the wait before the second attempt; it doubles for each one after
 * @param breakerFailures how many failed attempts in a row open the breaker
 * @param breakerPause how long an open breaker refuses at once
 */
public record Patience(
    Duration timeout, int attempts, Duration backOff, int breakerFailures, Duration breakerPause) {
  /** Back-off stops doubling here. */
  public static final Duration LONGEST_BACK_OFF = Duration.ofMinutes(1);

  public static Patience read(Section section) {
    return new Patience(
        period(section, "timeout", Duration.ofSeconds(30)),
        section.integer("attempts", 3, 1, 10),
        period(section, "back-off", Duration.ofMillis(500)),
        section.integer("breaker-failures", 5, 1, 100),
        period(section, "breaker-pause", Duration.ofMinutes(1)));
  }

  /** Never zero, which many libraries take to mean "wait for ever". */
  public static Duration period(Section section, String key, Duration fallback) {
    Duration period = section.duration(key, fallback);
    if (period.isZero() || period.compareTo(Duration.ofDays(7)) > 0) {
      section.problem(key, key + ": choose a duration from 1ms to 7d");
      return fallback;
    }
    return period;
  }
}
