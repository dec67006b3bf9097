package dev.reckoner.application.cycle;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.publication.Level;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Sees to it that no running index misses its publication time silently. */
final class DelayNotices {
  private final Draft draft;
  private final Map<String, Outcome> outcomes = new TreeMap<>();
  private final Map<Long, Instant> times = new HashMap<>();
  private final Map<List<LocalDate>, List<String>> missed = new LinkedHashMap<>();
  private final NavigableMap<LocalDate, List<Index>> lacking = new TreeMap<>();

  private DelayNotices(Draft draft) {
    this.draft = draft;
  }

  /**
   * Records the publication times that have newly been missed, and gives each outcome its late
   * days. There is one notice for all of those levels that have still not come.
   */
  static Optional<Message> raise(Collection<Outcome> outcomes, Draft draft) {
    DelayNotices notices = new DelayNotices(draft);
    Map<Calendar, LocalDate> passed = new HashMap<>();
    List<Outcome> behind = new ArrayList<>();
    LocalDate from = Ledger.LATEST;
    for (Outcome outcome : outcomes) {
      Level last = outcome.lastStood;
      if (last == null) {
        continue;
      }
      Calendar calendar = outcome.index.calendar();
      LocalDate next = calendar.next(last.date());
      if (!next.isAfter(
              passed.computeIfAbsent(
                  calendar, key -> PublicationTime.lastOfficialDay(draft.now(), key)))
          && !outcome.index.hasCeasedBy(next)) {
        behind.add(outcome);
        from = earlier(from, next);
      }
      if (!outcome.calculated.isEmpty() && outcome.calculated.get(0).isOfficial()) {
        from = earlier(from, outcome.calculated.get(0).date());
      }
    }
    if (from.equals(Ledger.LATEST)) {
      return Optional.empty();
    }
    Delays delays = new Delays(draft.view(), from, Ledger.LATEST);
    for (Outcome outcome : outcomes) {
      outcome.late = delays.of(outcome.index);
      notices.outcomes.put(outcome.index.id(), outcome);
    }
    behind.sort(Comparator.comparing(outcome -> outcome.index.id()));
    behind.forEach(outcome -> notices.note(outcome, requireNonNull(outcome.lastStood)));
    notices.missed.forEach(
        (days, ids) ->
            draft.add(
                Delay.KIND,
                "",
                days.get(0),
                days.get(1),
                new Delay(days.get(0), days.get(1), ids)));
    return notices.message();
  }

  private void note(Outcome outcome, Level last) {
    Index index = outcome.index;
    Calendar calendar = index.calendar();
    if (!isRunning(outcome, last)) {
      return;
    }
    LocalDate passed = PublicationTime.lastOfficialDay(draft.now(), calendar);
    LocalDate reached =
        outcome.calculated.isEmpty()
            ? last.date()
            : outcome.calculated.get(outcome.calculated.size() - 1).date();
    LocalDate suspended =
        reached.isAfter(last.date()) ? suspendedAfter(index, last.date()) : LocalDate.MAX;
    boolean waits =
        outcome.waitsOn != null
            && outcome.obstacles.stream().anyMatch(each -> each.kind() != Obstacle.Kind.SUSPENDED);
    List<List<LocalDate>> spells = new ArrayList<>();
    for (LocalDate day = calendar.next(last.date());
        !day.isAfter(passed);
        day = calendar.next(day)) {
      boolean comes = !day.isAfter(reached);
      // Days that a resumption publishes were withheld on purpose.
      boolean owed =
          comes
              ? day.isBefore(suspended)
              : waits && index.suspensionOn(day) == null && !index.hasCeasedBy(day);
      if (owed && !index.isBackTested(day) && !outcome.late.contains(day)) {
        boolean goesOn =
            !spells.isEmpty()
                && spells.get(spells.size() - 1).get(1).equals(calendar.previous(day));
        spells.add(List.of(goesOn ? spells.remove(spells.size() - 1).get(0) : day, day));
        if (!comes) {
          lacking.computeIfAbsent(day, key -> new ArrayList<>()).add(index);
        }
      }
    }
    for (List<LocalDate> spell : spells) {
      missed.computeIfAbsent(spell, key -> new ArrayList<>()).add(index.id());
      outcome.late = outcome.late.and(spell.get(0), spell.get(1));
    }
  }

  /**
   * Whether anyone was waiting for the next level. If its time had passed before the last one was
   * even published, and that is no known delay, history is being filled in.
   */
  private boolean isRunning(Outcome outcome, Level last) {
    Calendar calendar = outcome.index.calendar();
    LocalDate next = calendar.next(last.date());
    return outcome.late.contains(next)
        || times
            .computeIfAbsent(last.firstCommit(), draft.view()::timeOf)
            .isBefore(PublicationTime.officialFrom(next, calendar));
  }

  /** The first suspension after a day, lifted or not, of an index or of one that it holds. */
  private LocalDate suspendedAfter(Index index, LocalDate day) {
    LocalDate first = LocalDate.MAX;
    Set<String> seen = new HashSet<>();
    for (Deque<Index> left = new ArrayDeque<>(List.of(index)); !left.isEmpty(); ) {
      Index each = left.pop();
      for (Intervention act : each.interventions()) {
        if (act instanceof Intervention.Suspension && act.date().isAfter(day)) {
          first = earlier(first, act.date());
        }
      }
      for (String id : each.components()) {
        Outcome component = outcomes.get(id);
        if (component != null && seen.add(id)) {
          left.push(component.index);
        }
      }
    }
    return first;
  }

  /** It gives no cause: an obstacle names vendors' files and prices that nobody has accepted. */
  private Optional<Message> message() {
    if (lacking.isEmpty()) {
      return Optional.empty();
    }
    Sheet.Builder sheet = new Sheet.Builder(Sheet.Kind.NOTICE, "delay", "date", Sheet.INDEX, "due");
    Set<String> ids = new TreeSet<>();
    lacking.forEach(
        (day, indices) -> {
          for (Index index : indices) {
            Instant due = PublicationTime.officialFrom(day, index.calendar()).minusSeconds(1);
            sheet.add(day, index.id(), PublicationTime.text(due));
            ids.add(index.id());
          }
        });
    String days = lacking.firstKey() + (lacking.size() == 1 ? "" : " to " + lacking.lastKey());
    return Optional.of(
        new Message(
            Message.Kind.NOTICE,
            draft.today(),
            "Levels of " + days + " are delayed",
            "Levels of "
                + days
                + " were not ready at their publication time, for "
                + Words.some(ids)
                + ". The file 'delay' lists them. Each is published as soon as it can be"
                + " calculated, official at once and flagged '"
                + Delays.LATE
                + "'.\n",
            List.copyOf(ids),
            List.of(sheet.build())));
  }

  private static LocalDate earlier(LocalDate one, LocalDate other) {
    return one.isBefore(other) ? one : other;
  }
}
