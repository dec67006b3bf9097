package dev.reckoner.domain.index;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.Words;
import dev.reckoner.domain.calendar.CalendarDefinition;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the indices that use a calendar outside the years for which it was checked. */
public final class UncheckedDays {
  private UncheckedDays() {}

  /**
   * A warning for each such calendar, by its id.
   *
   * @param lastDays for each index, the last day that it calculates
   */
  public static Map<String, String> warnings(Rulebook rules, Map<String, LocalDate> lastDays) {
    Map<CalendarDefinition, Set<String>> outside = new HashMap<>();
    Map<String, List<CalendarDefinition>> bases = new HashMap<>();
    lastDays.forEach(
        (id, last) -> {
          Index index = rules.index(id);
          for (String calendar : calendarsOf(index, rules)) {
            for (CalendarDefinition each :
                bases.computeIfAbsent(calendar, key -> rules.calendars().withBases(key).toList())) {
              CalendarDefinition.Years checked = each.checked();
              if (checked != null
                  && (index.startDate().getYear() < checked.from()
                      || last.getYear() > checked.to())) {
                outside.computeIfAbsent(each, key -> new TreeSet<>()).add(id);
              }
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

  /** Those of its terms, and of the exchanges of what it holds. */
  private static Set<String> calendarsOf(Index index, Rulebook rules) {
    Set<String> ids = new HashSet<>(index.calendars());
    if (rules.seriesTable().hasCalendars()) {
      Stream.concat(index.components().stream(), index.roots().stream())
          .map(series -> rules.seriesTable().get(series).calendar())
          .filter(Objects::nonNull)
          .forEach(ids::add);
    }
    return ids;
  }
}
