package dev.reckoner.domain.calendar;

import dev.reckoner.domain.fact.Rule;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A calendar that is open from Monday to Friday, but for its holidays and those of its bases.
 *
 * @param checked the years for which it was checked against a source; null if it does not say
 */
public record CalendarDefinition(
    String id, List<String> basedOn, List<Holiday> holidays, @Nullable Years checked)
    implements Rule {
  /** Both are included. */
  public record Years(int from, int to) {
    public String text() {
      return from + " to " + to;
    }
  }

  public CalendarDefinition {
    basedOn = List.copyOf(basedOn);
    holidays = List.copyOf(holidays);
  }

  public CalendarDefinition(String id, List<String> basedOn, List<Holiday> holidays) {
    this(id, basedOn, holidays, null);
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
