package dev.reckoner.adapters.marketdata.source;

import dev.reckoner.application.port.setting.Scalars;
import dev.reckoner.domain.Refusal;
import java.time.Duration;

/** So many requests in each period. */
record RateLimit(int requests, Duration period) {
  static RateLimit parse(String text) {
    String[] parts = text.split(" +per +", -1);
    if (parts.length != 2) {
      throw Refusal.of("'" + text + "' is not a rate; write it as 60 per 1m");
    }
    Duration period = Scalars.duration(parts[1]);
    if (period.isZero() || period.compareTo(Duration.ofDays(1)) > 0) {
      throw Refusal.of("choose a period from 1ms to 1d");
    }
    return new RateLimit(Scalars.integer(parts[0], 1, 1_000_000), period);
  }
}
