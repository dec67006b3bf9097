package dev.reckoner.domain.index;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.Words;
import dev.reckoner.domain.calendar.CalendarDefinition;
import java.time.LocalDate;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the indices that use a calendar outside the years for which it was checked. */
public final class UncheckedDays {
  private UncheckedDays() {}

  /** A warning for each such calendar, by its id, for indices that are calculated up to a day. */
  public static Map<String, String> warnings(
      Rulebook rules, Collection<String> indices, LocalDate to) {
    IdentityHashMap<CalendarDefinition, Set<String>> outside = new IdentityHashMap<>();

    indices.forEach(
        id -> {
          Index index = rules.index(id);
          LocalDate last = index.ceasesFrom().filter(to::isAfter).orElse(to);
          for (CalendarDefinition each : rules.calendarsOf(index)) {
            CalendarDefinition.Years checked = each.checked();
            if (checked != null
                && (index.startDate().getYear() < checked.from()
                    || last.getYear() > checked.to())) {
              outside.computeIfAbsent(each, key -> new TreeSet<>()).add(id);
            }
          }
        });
    Map<String, String> warnings = new TreeMap<>();
    outside.forEach(
        (calendar, ids) ->
            warnings.put(
                calendar.id(),
                "calendar "
                    + calendar.id()
                    + " is checked only for "
                    + requireNonNull(calendar.checked()).text()
                    + ", and days outside those years are used by "
                    + Words.some(ids)
                    + "; compare its holidays with a source, and give any that differ as 'closed'"
                    + " or 'open' dates"));
    return warnings;
  }
}
