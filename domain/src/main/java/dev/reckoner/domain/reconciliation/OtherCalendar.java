package dev.reckoner.domain.reconciliation;

import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Index;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Tries a day that only one side has as open or closed. */
final class OtherCalendar {
  private OtherCalendar() {}

  static void tryOn(Lead lead) {
    Baseline baseline = lead.trials.baseline;
    LocalDate day = lead.day;
    String calendar = lead.index.calendar().id();
    boolean open = !lead.index.calendar().isOpen(day);
    String detail =
        "They seem to count "
            + day
            + (open
                ? " as a business day, where " + calendar + " is closed."
                : " as a holiday, where " + calendar + " is open.");
    String exception = (open ? "open" : "closed") + ": [" + day + "]}";
    // It renumbers the rest of its month, and may move a date that is counted back from the end.
    Span days = new Span(day.minusWeeks(1), YearMonth.from(day).atEndOfMonth());
    Change forAll =
        new Change(
            Cause.CALENDAR,
            day.toString(),
            0,
            days,
            baseline.steps.keySet(),
            List.of(new CalendarException(calendar, day, open)),
            (market, rules) -> market.supposing(rules.calendars()),
            detail,
            "- {id: " + calendar + ", type: calendar, " + exception);
    if (lead.attempt(forAll).isProof()) {
      return;
    }
    // The exchanges, and the other indices on this calendar, may be right as they are.
    String own = lead.index.id() + "-DAYS";
    List<Rule> rules =
        new ArrayList<>(
            List.of(
                new CalendarDefinition(own, List.of(calendar), List.of()),
                new CalendarException(own, day, open)));
    lead.suspects.stream()
        .filter(index -> index.calendar().id().equals(calendar))
        .forEach(index -> rules.addAll(Amendments.always(index, Amendments.ofCalendar(own))));
    Set<String> readers =
        lead.suspects.stream().map(Index::id).collect(Collectors.toCollection(TreeSet::new));
    baseline.steps.forEach(
        (id, steps) -> {
          int i = steps.find(day);
          if (i >= 0
              && steps.isOneSided(i)
              && baseline.index(id).calendar().id().equals(calendar)
              && readers.add(id)) {
            rules.addAll(Amendments.always(baseline.index(id), Amendments.ofCalendar(own)));
          }
        });
    lead.attempt(
        new Change(
            Cause.CALENDAR,
            day.toString(),
            0,
            days,
            readers,
            rules,
            (market, book) -> market,
            detail,
            "- {id: "
                + own
                + ", type: calendar, based-on: "
                + calendar
                + ", "
                + exception
                + "\ncalendar: "
                + own));
  }
}
