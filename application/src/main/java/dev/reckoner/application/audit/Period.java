package dev.reckoner.application.audit;

import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Row;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.fact.Fact;
import java.time.LocalDate;

/** Some days, both ends included. */
public record Period(LocalDate from, LocalDate to) {
  static final Period ALWAYS = new Period(Fact.ALWAYS, Ledger.LATEST);

  public Period {
    if (from.isAfter(to)) {
      throw Refusal.of(
          "the period starts on " + from + ", after its end on " + to + "; swap the dates");
    }
  }

  boolean contains(LocalDate date) {
    return !date.isBefore(from) && !date.isAfter(to);
  }

  boolean overlaps(Row row) {
    return !row.lastDay().isBefore(from) && !row.firstDay().isAfter(to);
  }

  LocalDate endOr(LocalDate earlier) {
    return earlier.isBefore(to) ? earlier : to;
  }
}
