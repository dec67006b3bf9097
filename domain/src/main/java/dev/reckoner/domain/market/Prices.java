package dev.reckoner.domain.market;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;

/** Every series' values, as known at one time. Safe for many threads. */
public interface Prices {
  /** An empty series if nothing is known of it. */
  Series series(String id);

  /** The series that have values on the dates being calculated. */
  Set<String> ids();

  /** These, with another value of one series on one day. */
  default Prices supposing(String series, LocalDate date, BigDecimal value) {
    Prices known = this;
    Observation supposed =
        new Observation(date, value, new Origin("supposed", "", "", 0, Instant.EPOCH), 0);
    return new Prices() {
      @Override
      public Series series(String id) {
        return id.equalsIgnoreCase(series) ? known.series(id).with(supposed) : known.series(id);
      }

      @Override
      public Set<String> ids() {
        return known.ids();
      }
    };
  }
}
