package dev.reckoner.domain.market;

import dev.reckoner.domain.fact.Fact;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The most that a series, or each contract of a root, may move in a day. Zero lifts the limit. */
public record PriceLimit(LocalDate from, String subject, BigDecimal limit) implements Fact {
  @Override
  public LocalDate bearsFrom() {
    return from;
  }

  @Override
  public String describe() {
    return "daily limit of " + limit.toPlainString() + " on " + subject + " from " + from;
  }
}
