package dev.reckoner.domain.market;

import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.number.Quantity;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The price that a supplied series has on a day.
 *
 * @param point the vendor's value that was used, of this date or an earlier one
 * @param determination used in its place
 * @param causes the events and limits that disrupt it
 * @param composition its contracts, if its vendor says what they are
 */
public record Settlement(
    String id,
    String commodity,
    LocalDate date,
    @Nullable Quantity price,
    Series.@Nullable Point point,
    @Nullable Determination determination,
    @Nullable String disruption,
    List<Fact> causes,
    List<Leaf> composition,
    int flags)
    implements Quote {

  @Override
  public List<Leaf> leaves() {
    return composition.isEmpty()
        ? List.of(new Leaf(this, commodity, Quantity.ONE, disruption))
        : composition;
  }
}
