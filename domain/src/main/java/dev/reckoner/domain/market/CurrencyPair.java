package dev.reckoner.domain.market;

import dev.reckoner.domain.fact.Rule;
import java.time.LocalDate;

/**
 * Where the spot rate from a base to a target currency comes from (FX manual, Annex C).
 *
 * @param convention 1 if the series is quoted in target currency per unit of base, -1 for the
 *     reciprocal
 * @param calendar the FX publication days
 */
public record CurrencyPair(
    String base, String target, String series, int convention, String calendar) implements Rule {
  @Override
  public String subject() {
    return base + "/" + target;
  }

  @Override
  public LocalDate bearsFrom() {
    return ALWAYS;
  }

  @Override
  public String describe() {
    return base + " converts to " + target + " at " + (convention == 1 ? "" : "1 / ") + series;
  }
}
