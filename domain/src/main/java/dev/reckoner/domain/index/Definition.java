package dev.reckoner.domain.index;

import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One version of an index.
 *
 * @param effectiveFrom the first day that this version calculates; {@link Fact#ALWAYS} for the
 *     first
 * @param liveDate levels before it are back-tested
 */
public record Definition(
    String id,
    LocalDate effectiveFrom,
    String title,
    Manual manual,
    String calendar,
    String currency,
    LocalDate startDate,
    BigDecimal startLevel,
    Rounding rounding,
    @Nullable LocalDate liveDate,
    DisruptionTerms disruption,
    Terms terms)
    implements Rule {

  public boolean isBackTested(LocalDate date) {
    return liveDate != null && date.isBefore(liveDate);
  }

  /** The same terms, as a version that takes effect on a date. */
  public Definition from(LocalDate date) {
    return new Definition(
        id,
        date,
        title,
        manual,
        calendar,
        currency,
        startDate,
        startLevel,
        rounding,
        liveDate,
        disruption,
        terms);
  }

  @Override
  public String subject() {
    return id;
  }

  @Override
  public LocalDate bearsFrom() {
    return effectiveFrom;
  }

  @Override
  public String describe() {
    return "definition of " + id + (effectiveFrom.equals(ALWAYS) ? "" : " from " + effectiveFrom);
  }
}
