package dev.reckoner.domain.reconciliation;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Contract;
import dev.reckoner.domain.market.Market;
import dev.reckoner.domain.methodology.Close;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One breaking day of one index, and the changes that have been tried on it. */
final class Lead {
  /** Calendar days on either side, in which prices and events are looked for. */
  private static final int NEAR = 16;

  final Index index;
  final LocalDate day;

  /** The close whose holdings earn the day's move. */
  final LocalDate eve;

  /** The index, and those of its components whose levels are our own. */
  final List<Index> suspects = new ArrayList<>();

  final Trials trials;
  final List<Attempt> attempts = new ArrayList<>();

  private final Map<String, NavigableSet<LocalDate>> unexplained;
  private @Nullable List<Close> closes;

  Lead(Trials trials, String id, LocalDate day, Map<String, NavigableSet<LocalDate>> unexplained) {
    this.trials = trials;
    this.index = trials.baseline.index(id);
    this.day = day;
    this.eve = index.calendar().previous(day);
    this.unexplained = unexplained;
    suspects.add(index);
    for (int i = 0; i < suspects.size(); i++) {
      trials.baseline.graph().componentsOf(suspects.get(i).id()).stream()
          .filter(below -> !trials.baseline.theirs.containsKey(below))
          .map(trials.baseline::index)
          .filter(below -> !suspects.contains(below) && !below.startDate().isAfter(eve))
          .forEach(suspects::add);
    }
  }

  Market market() {
    return trials.baseline.snapshot.market(index.id(), day);
  }

  Rulebook rules() {
    return trials.baseline.snapshot.rules(index.id());
  }

  Steps steps() {
    return trials.baseline.stepsOf(index.id());
  }

  /** The indices that read a series themselves. */
  Set<String> readersOf(String series) {
    Set<String> readers = new TreeSet<>(rules().readers().getOrDefault(series, Set.of()));
    Contract.find(series)
        .ifPresent(
            contract -> readers.addAll(rules().readers().getOrDefault(contract.root(), Set.of())));
    return readers;
  }

  /** The suspects' closes around the day. */
  List<Close> closes() {
    if (closes == null) {
      Set<String> ids = suspects.stream().map(Index::id).collect(Collectors.toSet());
      closes =
          trials.closes(index.id(), new Span(day.minusDays(NEAR), day.plusDays(NEAR))).stream()
              .filter(close -> ids.contains(close.id()))
              .toList();
    }
    return closes;
  }

  /** What is left of this day's miss under a change; NaN if it can no longer be measured. */
  double missUnder(Change change) {
    LocalDate from =
        change.days().equals(Span.ALWAYS) ? day : Span.earlier(day, change.days().from());
    Steps steps = trials.run(change, List.of(index.id()), new Span(from, day)).get(index.id());
    int i = steps == null ? -1 : steps.find(day);
    return steps == null || i < 0 ? Double.NaN : steps.miss(i);
  }

  boolean isMendedBy(Change change) {
    return Math.abs(missUnder(change)) <= 1;
  }

  /** Most changes do not even mend this day, and that is cheap to see. */
  void screen(Change change) {
    if (isMendedBy(change)) {
      attempt(change);
    }
  }

  /** Recalculates all that a change can reach. */
  Attempt attempt(Change change) {
    Attempt attempt = weigh(change, trials.above(change.readers()));
    attempts.add(attempt);
    return attempt;
  }

  /** The same on some indices only, which can refute a change and never prove it. */
  Attempt weigh(Change change, List<String> indices) {
    Span span = trials.reach(change, indices);
    Map<String, Steps> after = trials.run(change, indices, span);
    Attempt attempt = new Attempt(change);
    for (String id : indices) {
      attempt.weigh(
          id,
          trials.baseline.stepsOf(id),
          after.getOrDefault(id, new Steps()),
          span,
          requireNonNull(unexplained.get(id)));
    }
    return attempt;
  }

  /** Those that prove a cause of this day, the preferred one first. */
  List<Attempt> proofs() {
    return attempts.stream()
        .filter(
            each ->
                each.isProof()
                    && each.explained
                        .getOrDefault(index.id(), Collections.emptyNavigableSet())
                        .contains(day))
        .sorted(Attempt.PREFERENCE)
        .toList();
  }
}
