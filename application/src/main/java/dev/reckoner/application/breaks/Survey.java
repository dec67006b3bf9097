package dev.reckoner.application.breaks;

import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.reference.Pairing;
import dev.reckoner.application.reference.ReferenceLevels;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every paired index's recent days against the other side, as of one commit. */
final class Survey {
  private static final int MONTHS = 3;

  final View view;
  final Rulebook rules;
  final List<Compared> all = new ArrayList<>();
  private final AgentComparison agent;

  Survey(View view, Rulebooks rulebooks, LocalDate today) {
    this.view = view;
    rules = rulebooks.of(view);
    // Counted back from the data, so that a pause on either side does not empty the window.
    LocalDate recent =
        Stream.of(view.lastDay(ReferenceLevels.KIND, Set.of()), view.lastDay(Values.KIND, Set.of()))
            .flatMap(Optional::stream)
            .reduce(today, (one, other) -> one.isBefore(other) ? one : other)
            .minusMonths(MONTHS)
            .withDayOfMonth(1);
    List<Break> open = Break.open(view);
    // An open break keeps its days in view, or age alone would close it.
    Function<Pairing, LocalDate> from =
        pairing ->
            open.stream()
                .filter(each -> each.isOf(pairing))
                .map(Break::firstDate)
                .reduce(recent, (one, other) -> one.isBefore(other) ? one : other);
    agent = new AgentComparison(view, rulebooks, pairings(OtherSide.AGENT), from);
    for (Pairing pairing : pairings(OtherSide.AGENT)) {
      add(pairing, agent.days(pairing.index()), agent.problem(pairing.index()));
    }
    for (Pairing pairing : pairings(OtherSide.TICKER)) {
      NavigableMap<LocalDate, BigDecimal> theirs =
          ReferenceLevels.levels(
                  view, OtherSide.TICKER, List.of(pairing.index()), from.apply(pairing))
              .get(pairing.index());
      add(pairing, theirs == null ? List.of() : ReadBack.compare(view, pairing, theirs), null);
    }
  }

  /** For the other agent this searches, which is slow. */
  List<Diagnosis> diagnose(Pairing pairing, List<ComparedDay> breaking) {
    return pairing.side() == OtherSide.TICKER
        ? List.of(ReadBack.diagnose(breaking))
        : agent.diagnose(pairing.index(), breaking);
  }

  private List<Pairing> pairings(OtherSide side) {
    return Pairing.of(view, side).values().stream()
        .filter(each -> rules.defines(each.index()))
        .toList();
  }

  private void add(Pairing pairing, List<ComparedDay> days, @Nullable String problem) {
    Index index = rules.index(pairing.index());
    all.add(
        new Compared(
            pairing,
            index.runsInParallel(),
            days.stream().filter(day -> !index.isInherited(day.date())).toList(),
            problem));
  }
}
