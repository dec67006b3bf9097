package dev.reckoner.application.intake;

import dev.reckoner.domain.market.VendorOrder;

/** How many of a load's values come from one vendor, and have one standing. */
public record VendorUse(String vendor, Standing standing, int values) {
  /** What the order of vendors makes of a value. */
  public enum Standing {
    IN_USE,
    IN_SHADOW,
    NOT_IN_ORDER;

    static Standing in(VendorOrder order, String vendor) {
      return order.rank(vendor) >= 0
          ? IN_USE
          : order.shadow().contains(vendor) ? IN_SHADOW : NOT_IN_ORDER;
    }
  }
}
