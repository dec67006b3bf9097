package dev.reckoner.domain.fact;

import java.time.LocalDate;

/** An input or a rule. A later fact of the same type and key replaces an earlier one. */
public interface Fact {
  /** The first date of a fact that holds for all time. */
  LocalDate ALWAYS = LocalDate.of(1900, 1, 1);

  /** The series, commodity, calendar or index that it is about. */
  String subject();

  /** The first day on which it can bear on a close. */
  LocalDate bearsFrom();

  default String key() {
    return subject() + " " + bearsFrom();
  }

  /** One line for an operator or an auditor. */
  String describe();
}
