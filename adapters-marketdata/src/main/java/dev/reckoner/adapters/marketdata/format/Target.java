package dev.reckoner.adapters.marketdata.format;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a vendor's symbol, or futures root, is here.
 *
 * @param field the vendor's field or column that holds the value
 * @param scale the vendor's number times this is in our unit
 */
record Target(String name, @Nullable String field, BigDecimal scale) {
  static Target of(String name) {
    return new Target(name, null, BigDecimal.ONE);
  }

  boolean isUnscaled() {
    return scale.compareTo(BigDecimal.ONE) == 0;
  }
}
