package dev.reckoner.domain.reconciliation;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.calculation.ReplayLength;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.InheritedLevels;
import dev.reckoner.domain.methodology.Close;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Recalculates with one change, for only the indices and the days that it can reach. */
final class Trials {
  final Baseline baseline;

  Trials(Baseline baseline) {
    this.baseline = baseline;
  }

  /** The compared indices that hold some others, however deep, and those others themselves. */
  List<String> above(Collection<String> readers) {
    return baseline.graph().withDependants(readers).stream()
        .filter(baseline.steps::containsKey)
        .sorted()
        .toList();
  }

  /** The same, but for those that an inherited component shields. */
  List<String> exposedTo(Collection<String> readers) {
    Set<String> found = new TreeSet<>(readers);
    for (Deque<String> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
      String id = open.remove();
      if (!baseline.theirs.containsKey(id)) {
        baseline.graph().parentsOf(id).stream().filter(found::add).forEach(open::add);
      }
    }
    return found.stream().filter(baseline.steps::containsKey).toList();
  }

  /** From when a change bears on some indices until each has forgotten it. */
  Span reach(Change change, List<String> indices) {
    if (change.days().equals(Span.ALWAYS)) {
      return baseline.span;
    }
    LocalDate last = baseline.span.to();
    Map<String, LocalDate> ends = new HashMap<>();
    for (String id : baseline.graph().withComponents(indices)) {
      LocalDate touched =
          baseline.graph().componentsOf(id).stream()
              .map(component -> requireNonNull(ends.get(component)))
              .reduce(change.days().to(), Span::later);
      Index index = baseline.index(id);
      LocalDate next = index.calendar().next(Span.later(touched, index.startDate()));
      ends.put(id, ReplayLength.settledOn(index, next, last).orElse(last));
    }
    return new Span(
        change.days().from(),
        Span.earlier(
            last,
            ends.values().stream()
                .reduce(change.days().to(), Span::later)
                .plusDays(Replay.MARGIN)));
  }

  /**
   * The steps of some indices, and of those below them, under a change. None if its rules cannot be
   * calculated.
   */
  Map<String, Steps> run(Change change, List<String> indices, Span span) {
    List<String> ordered = baseline.graph().withComponents(indices);
    try {
      return baseline.replay.run(
          new Supposition(baseline.snapshot, change, ordered),
          ordered,
          span,
          (id, start) -> unchanged(id, start, change.days().from()),
          close -> {});
    } catch (Refusal unusable) {
      return Map.of();
    }
  }

  /** As things stand, for an index and those below it. */
  List<Close> closes(String index, Span span) {
    List<Close> closes = new ArrayList<>();
    baseline.replay.run(
        baseline.snapshot,
        baseline.graph().withComponents(List.of(index)),
        span,
        (id, start) -> unchanged(id, start, span.from()),
        close -> {
          if (span.has(close.date())) {
            closes.add(close);
          }
        });
    return closes;
  }

  /**
   * A component that only we have keeps its levels until a change, and so need not be calculated
   * from its start.
   */
  private InheritedLevels unchanged(String component, LocalDate start, LocalDate changed) {
    Map<LocalDate, BigDecimal> kept =
        start.isBefore(changed) ? baseline.ownLevels(component).subMap(start, changed) : Map.of();
    return kept.isEmpty() ? baseline.snapshot.inherited(component) : InheritedLevels.of(kept);
  }
}
