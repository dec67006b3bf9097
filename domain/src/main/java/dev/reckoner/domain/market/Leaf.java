package dev.reckoner.domain.market;

import dev.reckoner.domain.number.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Units of a futures contract, or of a component below which nothing is known.
 *
 * @param disruption why it is disrupted that day, if it is
 */
public record Leaf(Quote quote, String commodity, Quantity units, @Nullable String disruption) {
  public String id() {
    return quote.id();
  }

  public Leaf withUnits(Quantity other) {
    return new Leaf(quote, commodity, other, disruption);
  }

  /** The sum of two positions in one leaf, disrupted if either is. */
  public Leaf plus(Leaf other) {
    return (disruption != null || other.disruption == null ? this : other)
        .withUnits(units.plus(other.units));
  }
}
