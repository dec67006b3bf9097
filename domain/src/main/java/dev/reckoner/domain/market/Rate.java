package dev.reckoner.domain.market;

import dev.reckoner.domain.number.Quantity;
import java.math.BigDecimal;

/**
 * An interest rate as a step uses it.
 *
 * @param percent the point's value plus any spread
 * @param stale whether it stands in for a later one that is not there
 */
public record Rate(String series, Series.Point point, BigDecimal percent, boolean stale) {
  public Quantity fraction() {
    return Quantity.of(percent.movePointLeft(2));
  }

  public int flags() {
    return Flag.STALE_RATE.when(stale) | Flag.FALLBACK_VENDOR.when(point.fallback());
  }
}
