package dev.reckoner.domain.calendar;

import dev.reckoner.domain.fact.Rule;
import java.time.LocalDate;
import java.util.List;

/** A calendar that is open from Monday to Friday, but for its holidays and those of its bases. */
public record CalendarDefinition(String id, List<String> basedOn, List<Holiday> holidays)
    implements Rule {
  public CalendarDefinition {
    basedOn = List.copyOf(basedOn);
    holidays = List.copyOf(holidays);
  }

  @Override
  public String subject() {
    return id;
  }

  @Override
  public LocalDate bearsFrom() {
    return ALWAYS;
  }

  @Override
  public String describe() {
    return "calendar " + id;
  }
}
