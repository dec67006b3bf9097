package dev.reckoner.application.cycle;

import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.disruption.Need;
import java.time.LocalDate;
import java.util.List;

/**
 * A determination that an index has waited for on a live day, or an adjustment event that opened on
 * it.
 */
public record Raised(Need need, LocalDate date) {
  public static final Kind<Raised> KIND =
      new Kind<>(
          "raised",
          Raised.class,
          Raised::describe,
          Disclosure.when(
              each -> each.isOfThePeriod() && each.needsAnyOf(List.of(each.entry().need.index()))));

  private String describe() {
    return Words.of(need.kind()) + " of " + need.subject() + " on " + date;
  }
}
