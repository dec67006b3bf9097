package dev.reckoner.domain.market;

import dev.reckoner.domain.fact.Rule;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How cash in a currency is funded (FX manual, Annex B).
 *
 * @param earlier what stands in for the rate before it existed
 */
public record Funding(
    String currency,
    String rate,
    String calendar,
    int dayCount,
    int holidayOffset,
    @Nullable Predecessor earlier)
    implements Rule {
  /**
   * For rate dates before {@code before}, the rate is this series plus a spread, both in percent.
   */
  public record Predecessor(LocalDate before, String rate, BigDecimal spread) {}

  @Override
  public String subject() {
    return currency;
  }

  @Override
  public LocalDate bearsFrom() {
    return ALWAYS;
  }

  @Override
  public String describe() {
    return currency + " is funded at " + rate + " on " + calendar + ", over " + dayCount;
  }
}
