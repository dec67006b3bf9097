package dev.reckoner.domain.calendar;

import dev.reckoner.domain.fact.Rule;
import java.time.LocalDate;

/** A day on which a calendar departs from its rules. */
public record CalendarException(String calendar, LocalDate date, boolean open) implements Rule {
  @Override
  public String subject() {
    return calendar;
  }

  @Override
  public LocalDate bearsFrom() {
    return date;
  }

  @Override
  public String describe() {
    return calendar + " is " + (open ? "open" : "closed") + " on " + date;
  }
}
