package dev.reckoner.domain.market;

import java.util.Set;

/** Every series' values, as known at one time. Safe for many threads. */
public interface Prices {
  /** An empty series if nothing is known of it. */
  Series series(String id);

  /** The series that have values on the dates being calculated. */
  Set<String> ids();
}
