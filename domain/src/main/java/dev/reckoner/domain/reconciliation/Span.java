package dev.reckoner.domain.reconciliation;

import java.time.LocalDate;
import java.time.YearMonth;

/** The days from one date to another, both included. */
record Span(LocalDate from, LocalDate to) {
  static final Span ALWAYS = new Span(LocalDate.MIN, LocalDate.MAX);

  static Span of(YearMonth month) {
    return new Span(month.atDay(1), month.atEndOfMonth());
  }

  boolean has(LocalDate date) {
    return !date.isBefore(from) && !date.isAfter(to);
  }

  /** The part of it that lies in another. */
  Span within(Span other) {
    return new Span(later(from, other.from), earlier(to, other.to));
  }

  static LocalDate earlier(LocalDate one, LocalDate other) {
    return one.isBefore(other) ? one : other;
  }

  static LocalDate later(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }
}
