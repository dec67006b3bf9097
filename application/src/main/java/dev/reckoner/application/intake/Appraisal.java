package dev.reckoner.application.intake;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the checks say of a price that a person gives.
 *
 * @param previous the last trusted value before its date
 * @param inUse the value that it would replace
 */
public record Appraisal(@Nullable Price previous, @Nullable Price inUse, List<String> doubts) {
  /** A value on record. */
  public record Price(LocalDate date, BigDecimal value, String vendor) {
    String describe() {
      return value.toPlainString() + " on " + date + ", from " + vendor;
    }
  }

  /** A few sentences, without the doubts. */
  public List<String> summary() {
    return List.of(
        previous == null
            ? "There is no previous price to compare it with"
            : "The previous price is " + previous.describe(),
        inUse == null ? "Its day has no price in use" : "It replaces " + inUse.describe());
  }
}
