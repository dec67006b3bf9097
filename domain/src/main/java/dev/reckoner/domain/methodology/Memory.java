package dev.reckoner.domain.methodology;

import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.number.Quantity;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a methodology needs tomorrow, besides the level and the holdings. */
sealed interface Memory {
  Memory NONE = new Rebalancing(null, null);

  /** A basket's latest rebalancing date, and the part of that rebalancing that is still to do. */
  record Rebalancing(@Nullable LocalDate date, @Nullable Phasing phasing) implements Memory {}

  /** A rebalancing over {@code days} days, of which {@code done} are done. */
  record Phasing(Map<String, Quantity> old, Map<String, Quantity> target, int done, int days) {}

  /** An FX index's cash, in base currency, and the fixing that was used. */
  record CashBalance(Quantity cash, Quote fixing, Quantity spot, @Nullable LocalDate postponedSince)
      implements Memory {}

  /** A futures index's shares of its contracts, in the order of its position. */
  record Roll(List<Quantity> shares, @Nullable LocalDate deferredSince) implements Memory {}
}
