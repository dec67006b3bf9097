package dev.reckoner.domain.reconciliation;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.calculation.Recalculation;
import dev.reckoner.domain.calculation.ReplayLength;
import dev.reckoner.domain.calculation.Snapshot;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.InheritedLevels;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Market;
import dev.reckoner.domain.methodology.Close;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** Recalculates indices over some days, with the other side's levels inherited. */
final class Replay {
  /** Calendar days, for a replay that cannot begin on the very day, or begins during a deferral. */
  static final int MARGIN = 14;

  private final Map<String, TheirLevels> theirs;
  private final double tolerance;

  /** The tolerance is a share of the level. */
  Replay(Map<String, TheirLevels> theirs, double tolerance) {
    this.theirs = theirs;
    this.tolerance = tolerance;
  }

  /** For each index, from when it must be replayed if the step to a date is to be compared. */
  static Map<String, LocalDate> starts(
      Snapshot snapshot, List<String> ordered, Function<String, LocalDate> dates) {
    Map<String, LocalDate> starts = new HashMap<>();
    for (int i = ordered.size() - 1; i >= 0; i--) {
      String id = ordered.get(i);
      Index index = snapshot.rules(id).index(id);
      LocalDate eve = index.calendar().previous(Span.later(dates.apply(id), index.startDate()));
      LocalDate start =
          starts.merge(
              id,
              ReplayLength.latestStart(index, eve).orElse(index.startDate()).minusDays(MARGIN),
              Span::earlier);
      snapshot
          .rules(id)
          .graph()
          .componentsOf(id)
          .forEach(component -> starts.merge(component, start.minusDays(MARGIN), Span::earlier));
    }
    return starts;
  }

  /**
   * The steps of those indices that both sides have.
   *
   * @param ordered each index after those that it holds
   * @param others what an index that only we have inherits, given the day from which it is needed
   * @param observer sees every close
   */
  Map<String, Steps> run(
      Snapshot snapshot,
      List<String> ordered,
      Span span,
      BiFunction<String, LocalDate, InheritedLevels> others,
      Consumer<Close> observer) {
    Map<String, LocalDate> starts = starts(snapshot, ordered, id -> span.from());
    // One more level shows whether both sides cover a last day that only one of them has.
    LocalDate end = span.to().plusDays(MARGIN / 2);
    Snapshot inheriting =
        new Snapshot() {
          @Override
          public Rulebook rules(String index) {
            return snapshot.rules(index);
          }

          @Override
          public Market market(String index, LocalDate date) {
            return snapshot.market(index, date);
          }

          @Override
          public Map<LocalDate, BigDecimal> pinnedLevels(String index) {
            return snapshot.pinnedLevels(index);
          }

          @Override
          public InheritedLevels inherited(String index) {
            TheirLevels levels = theirs.get(index);
            LocalDate start = requireNonNull(starts.get(index));
            return levels == null ? others.apply(index, start) : levels.between(start, end);
          }
        };
    Map<String, StepComparison> comparisons = new HashMap<>();
    Map<String, Steps> steps = new HashMap<>();
    new Recalculation(inheriting, Recalculation.Checkpoints.NONE, end)
        .stream(
            ordered,
            index -> {
              Map<String, StepComparison> below = new HashMap<>();
              for (String id : snapshot.rules(index.id()).graph().componentsOf(index.id())) {
                below.put(id, requireNonNull(comparisons.get(id)));
              }
              below.values().removeIf(component -> !component.inherits());
              StepComparison comparison =
                  new StepComparison(index, theirs.get(index.id()), below, tolerance, span);
              comparisons.put(index.id(), comparison);
              if (theirs.containsKey(index.id())) {
                steps.put(index.id(), comparison.steps);
              }
              return comparison.andThen(observer);
            });
    return steps;
  }
}
