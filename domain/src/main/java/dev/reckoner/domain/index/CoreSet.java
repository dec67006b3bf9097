package dev.reckoner.domain.index;

import dev.reckoner.domain.fact.Rule;
import java.time.LocalDate;
import java.util.List;

/** A universe's core commodities, for rebalancing dates on or after a date. */
public record CoreSet(String universe, LocalDate from, List<String> commodities) implements Rule {
  public CoreSet {
    commodities = List.copyOf(commodities);
  }

  @Override
  public String subject() {
    return universe;
  }

  @Override
  public LocalDate bearsFrom() {
    return from;
  }

  @Override
  public String describe() {
    return "core set of " + universe + " from " + from + ": " + String.join(", ", commodities);
  }
}
