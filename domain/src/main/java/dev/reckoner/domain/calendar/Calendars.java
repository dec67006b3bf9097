package dev.reckoner.domain.calendar;

import dev.reckoner.domain.Refusal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Resolves calendars by id. */
public final class Calendars {
  private final Map<String, CalendarDefinition> definitions = new TreeMap<>();
  private final Map<String, Map<LocalDate, Boolean>> exceptions = new HashMap<>();
  private final Map<String, Calendar> resolved = new HashMap<>();

  private Calendars() {}

  /** Where two rules have one key, the later stands. */
  public static Calendars of(
      Collection<CalendarDefinition> definitions, Collection<CalendarException> exceptions) {
    Calendars calendars = new Calendars();
    definitions.forEach(definition -> calendars.definitions.put(definition.id(), definition));
    for (CalendarException exception : exceptions) {
      calendars
          .exceptions
          .computeIfAbsent(exception.calendar(), id -> new HashMap<>())
          .put(exception.date(), exception.open());
    }
    calendars.definitions.keySet().forEach(id -> calendars.resolve(id, new LinkedHashSet<>()));
    return calendars;
  }

  public Set<String> ids() {
    return Collections.unmodifiableSet(definitions.keySet());
  }

  public Calendar get(String id) {
    Calendar calendar = resolved.get(id);
    if (calendar == null) {
      throw unknown(id);
    }
    return calendar;
  }

  /** The definition of a calendar, and those of all that it is based on. */
  public Stream<CalendarDefinition> withBases(String id) {
    CalendarDefinition own = definitions.get(id);
    return own == null
        ? Stream.empty()
        : Stream.concat(Stream.of(own), own.basedOn().stream().flatMap(this::withBases));
  }

  /** The days on which a calendar and each of the others are open. */
  public Calendar allOpen(Calendar own, List<String> others) {
    Calendar all = own;
    for (String other : others) {
      all = all.and(get(other));
    }
    return all;
  }

  private Calendar resolve(String id, Set<String> path) {
    Calendar known = resolved.get(id);
    if (known != null) {
      return known;
    }
    CalendarDefinition definition = definitions.get(id);
    if (definition == null) {
      throw unknown(id);
    }
    if (!path.add(id)) {
      throw Refusal.of(
          "calendars "
              + String.join(", ", path)
              + " are based on each other; remove one 'based-on'");
    }
    List<Calendar> bases = definition.basedOn().stream().map(base -> resolve(base, path)).toList();
    Map<LocalDate, Boolean> dated = exceptions.getOrDefault(id, Map.of());
    Map<Integer, Set<LocalDate>> holidays = new ConcurrentHashMap<>();
    Calendar calendar =
        new Calendar(
            id,
            day -> {
              Boolean exception = dated.get(day);
              if (exception != null) {
                return exception;
              }
              for (Calendar base : bases) {
                if (!base.isOpen(day)) {
                  return false;
                }
              }
              return !Calendar.isWeekend(day)
                  && !holidays
                      .computeIfAbsent(day.getYear(), year -> holidaysAround(definition, year))
                      .contains(day);
            });
    resolved.put(id, calendar);
    return calendar;
  }

  /** A holiday can be observed in the year next to its own. */
  private static Set<LocalDate> holidaysAround(CalendarDefinition definition, int year) {
    Set<LocalDate> days = new HashSet<>();
    for (Holiday holiday : definition.holidays()) {
      for (int y = Math.max(year - 1, holiday.fromYear()); y <= year + 1; y++) {
        days.add(holiday.observedIn(y));
      }
    }
    return days;
  }

  private Refusal unknown(String id) {
    return Refusal.of(
        "there is no calendar '" + id + "'; define it, or use one of: " + String.join(", ", ids()));
  }
}
