package dev.reckoner.domain.methodology;

import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Holder;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.market.Market;
import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.market.Settlement;
import dev.reckoner.domain.number.Quantity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * A calculated component on a day that is not one of its business days: its latest level stands.
 */
record ClosedComponent(String id, Quantity price, int flags, List<Leaf> leaves) implements Quote {
  static ClosedComponent of(Close latest, LocalDate date, Market market, Holder holder) {
    List<Leaf> leaves = new ArrayList<>();
    int flags = Flag.CARRIED_PRICE.bit();
    for (Leaf leaf : latest.leaves()) {
      // A leaf can still be traded if its own market is open. One that is an index has no level to
      // trade at.
      String disruption =
          leaf.quote() instanceof Settlement
              ? market.unscheduled(leaf.id(), date, holder).disruption()
              : "not a business day";
      if (leaf.units().signum() != 0) {
        leaves.add(new Leaf(leaf.quote(), leaf.commodity(), leaf.units(), disruption));
        flags |= Flag.DISRUPTED.when(disruption != null);
      }
    }
    return new ClosedComponent(latest.id(), latest.price(), flags, leaves);
  }
}
