package dev.reckoner.domain.methodology;

import dev.reckoner.domain.market.Quote;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The calculated indices that an index can hold. */
@FunctionalInterface
public interface Components {
  /** An index's latest close on or before a date; null if the id is that of a supplied series. */
  @Nullable Quote find(String id, LocalDate date);
}
