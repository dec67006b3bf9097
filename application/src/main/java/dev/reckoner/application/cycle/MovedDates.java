package dev.reckoner.application.cycle;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.calculation.Outlook;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The scheduled dates that a change of rules moves, which subscribers have planned their trades by.
 */
final class MovedDates {
  static final MovedDates NONE = new MovedDates();

  /** A holiday that lies further ahead goes out with its month's calendar. */
  private static final int FURTHEST_MONTHS = 24;

  private final Map<String, List<String>> indicesByMove = new TreeMap<>();
  private final Sheet.Builder moves =
      new Sheet.Builder(Sheet.Kind.NOTICE, "moved", Sheet.INDEX, "event", "old", "new");
  private final List<Outlook> calendar = new ArrayList<>();
  private final Set<String> indices = new TreeSet<>();

  private MovedDates() {}

  /** For the indices that have been published, from today until after the last changed day. */
  static MovedDates between(
      Rulebook before, Rulebook after, Collection<String> published, LocalDate today) {
    MovedDates moved = new MovedDates();
    Map<List<Rulebook>, List<Rule>> changes = new HashMap<>();
    for (String id : new TreeSet<>(published)) {
      if (before.defines(id)) {
        List<Rule> changed =
            changes.computeIfAbsent(
                List.of(before.bookOf(id), after.bookOf(id)),
                books -> changed(books.get(0), books.get(1)));
        List<Rule> bearing =
            changed.stream()
                .filter(rule -> !Index.isOwn(rule) || rule.subject().equals(id))
                .toList();
        if (!bearing.isEmpty()) {
          LocalDate end = horizon(bearing, today);
          moved.compare(
              id,
              Outlook.of(before.index(id), today, end),
              Outlook.of(after.index(id), today, end));
        }
      }
    }
    return moved;
  }

  private static List<Rule> changed(Rulebook before, Rulebook after) {
    Set<Rule> old = new HashSet<>(before.rules());
    List<Rule> changed =
        new ArrayList<>(after.rules().stream().filter(rule -> !old.remove(rule)).toList());
    changed.addAll(old);
    return changed;
  }

  /** Subscribers have the calendar to the end of next month. */
  private static LocalDate horizon(List<Rule> changed, LocalDate today) {
    LocalDate last =
        changed.stream()
            .filter(CalendarException.class::isInstance)
            .map(Rule::bearsFrom)
            .filter(day -> day.isAfter(today) && day.isBefore(today.plusMonths(FURTHEST_MONTHS)))
            .max(Comparator.naturalOrder())
            .orElse(today);
    return YearMonth.from(last).plusMonths(1).atEndOfMonth();
  }

  private void compare(String id, List<Outlook> before, List<Outlook> after) {
    for (Outlook.Kind kind : Outlook.Kind.values()) {
      String old = dates(before, after, kind);
      String now = dates(after, before, kind);
      if (!old.isEmpty() || !now.isEmpty()) {
        moves.add(id, Words.of(kind), old, now);
        String move =
            old.isEmpty()
                ? "now also on " + now
                : now.isEmpty() ? "no longer on " + old : "from " + old + " to " + now;
        indicesByMove
            .computeIfAbsent(Words.of(kind) + " " + move, key -> new ArrayList<>())
            .add(id);
        indices.add(id);
      }
    }
    if (indices.contains(id)) {
      calendar.addAll(after);
    }
  }

  /** Those of one kind that the others lack. A rebalancing that ends on another day has moved. */
  private static String dates(List<Outlook> some, List<Outlook> others, Outlook.Kind kind) {
    Function<Outlook, String> text =
        each ->
            each.date()
                + (kind == Outlook.Kind.REBALANCING && !each.detail().isEmpty()
                    ? " (" + each.detail() + ")"
                    : "");
    Set<String> known =
        others.stream().filter(each -> each.kind() == kind).map(text).collect(Collectors.toSet());
    return some.stream()
        .filter(each -> each.kind() == kind)
        .map(text)
        .filter(day -> !known.contains(day))
        .collect(Collectors.joining(", "));
  }

  /** Each as "rebalancing from 2024-02-13 to 2024-02-16 (MQCP103E)". */
  List<String> inWords() {
    return indicesByMove.entrySet().stream()
        .map(each -> each.getKey() + " (" + Words.some(each.getValue()) + ")")
        .toList();
  }

  Optional<Message> notice(LocalDate today) {
    // A channel may take only some indices, so the text names none.
    return indices.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Message(
                Message.Kind.NOTICE,
                today,
                "Scheduled dates have changed",
                "A change of calendar or of rules moves these dates. The file 'moved' has them by"
                    + " index, and 'calendar' replaces the one that was sent before.\n\n"
                    + String.join("\n", indicesByMove.keySet())
                    + "\n",
                List.copyOf(indices),
                List.of(moves.build(), Sheets.calendar(calendar.stream()))));
  }
}
