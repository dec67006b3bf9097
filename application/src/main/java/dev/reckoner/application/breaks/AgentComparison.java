package dev.reckoner.application.breaks;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.reference.Pairing;
import dev.reckoner.application.reference.ReferenceLevels;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.reconciliation.Cause;
import dev.reckoner.domain.reconciliation.ComparedIndex;
import dev.reckoner.domain.reconciliation.Findings;
import dev.reckoner.domain.reconciliation.Reconciliation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Compares with another agent one step at a time, and searches for causes only when they are asked
 * for.
 */
final class AgentComparison {
  private final Map<String, List<ComparedDay>> days = new HashMap<>();
  private final Map<String, String> problems = new HashMap<>();
  private final Map<String, Reconciliation> reconciliations = new HashMap<>();
  private final Map<Reconciliation, Findings> searched = new ConcurrentHashMap<>();

  AgentComparison(
      View view, Rulebooks rulebooks, List<Pairing> pairings, Function<Pairing, LocalDate> from) {
    Rulebook rules = rulebooks.of(view);
    LocalDate first =
        pairings.stream().map(from).min(Comparator.naturalOrder()).orElse(Ledger.LATEST);
    Map<String, NavigableMap<LocalDate, BigDecimal>> recent =
        ReferenceLevels.levels(
            view, OtherSide.AGENT, pairings.stream().map(Pairing::index).toList(), first);
    recent
        .entrySet()
        .removeIf(each -> rules.index(each.getKey()).isInherited(each.getValue().lastKey()));
    if (recent.isEmpty()) {
      return;
    }
    RecentHistory history = new RecentHistory(view, rulebooks, recent.keySet(), first);
    Map<String, NavigableMap<LocalDate, BigDecimal>> theirs =
        ReferenceLevels.levels(view, OtherSide.AGENT, recent.keySet(), history.start);
    // One level is no step yet.
    theirs.values().removeIf(levels -> levels.size() < 2);
    // Each tolerance takes all of their levels, since a parent's step rests on its components'.
    pairings.stream()
        .filter(each -> theirs.containsKey(each.index()))
        .collect(Collectors.groupingBy(each -> each.tolerance().stripTrailingZeros()))
        .forEach(
            (tolerance, alike) -> {
              Reconciliation reconciliation =
                  new Reconciliation(history, theirs, tolerance, first, null);
              Map<String, ComparedIndex> found =
                  reconciliation.compare().indices().stream()
                      .collect(Collectors.toMap(ComparedIndex::index, each -> each));
              for (Pairing pairing : alike) {
                reconciliations.put(pairing.index(), reconciliation);
                keep(
                    rules.index(pairing.index()),
                    requireNonNull(found.get(pairing.index())),
                    from.apply(pairing));
              }
            });
  }

  List<ComparedDay> days(String index) {
    return days.getOrDefault(index, List.of());
  }

  @Nullable String problem(String index) {
    return problems.get(index);
  }

  List<Diagnosis> diagnose(String index, List<ComparedDay> breaking) {
    return searched
        .computeIfAbsent(requireNonNull(reconciliations.get(index)), AgentComparison::search)
        .breaks()
        .stream()
        .filter(each -> each.index().equals(index))
        .map(
            each ->
                new Diagnosis(
                    breaking.stream().filter(day -> each.days().contains(day.date())).toList(),
                    Words.of(each.cause()),
                    each.subject(),
                    each.detail()
                        + (each.mend().isEmpty()
                            ? ""
                            : "\nWe would agree, given: " + each.mend().strip())))
        .toList();
  }

  /** If the search fails, people must hear of the breaks all the same. */
  private static Findings search(Reconciliation reconciliation) {
    try {
      return reconciliation.explain();
    } catch (RuntimeException failure) {
      Findings compared = reconciliation.compare();
      return new Findings(
          compared.indices(),
          compared.breaks().stream()
              .map(
                  each ->
                      new dev.reckoner.domain.reconciliation.Break(
                          each.index(),
                          each.days(),
                          each.largestBp(),
                          Cause.UNEXPLAINED,
                          "",
                          "The search for a cause failed; please report it: " + failure,
                          ""))
              .toList());
    }
  }

  private void keep(Index index, ComparedIndex compared, LocalDate from) {
    Optional.ofNullable(compared.whyNot()).ifPresent(why -> problems.put(index.id(), why));
    days.put(
        index.id(),
        compared.days().stream()
            .filter(day -> !day.date().isBefore(from))
            .map(day -> shown(index, day))
            .toList());
  }

  /** Figures that are equal as they are shown have no difference, whatever was rounded off ours. */
  private static ComparedDay shown(
      Index index, dev.reckoner.domain.reconciliation.ComparedDay day) {
    BigDecimal ours = rounded(index, day.date(), day.ours(), day.theirs());
    BigDecimal points =
        ours != null && day.theirs() != null && ours.compareTo(day.theirs()) == 0
            ? BigDecimal.ZERO
            : day.differenceBp();
    return new ComparedDay(
        day.date(),
        ours,
        day.theirs(),
        points == null ? null : points.setScale(ComparedDay.DECIMALS, RoundingMode.HALF_UP),
        day.breaks());
  }

  /** As we would publish it, unless theirs has more digits. */
  private static @Nullable BigDecimal rounded(
      Index index, LocalDate date, @Nullable BigDecimal ours, @Nullable BigDecimal theirs) {
    if (ours == null) {
      return null;
    }
    BigDecimal rounded = index.definitionOn(date).rounding().apply(ours);
    return theirs == null || theirs.scale() <= rounded.scale()
        ? rounded
        : ours.setScale(theirs.scale(), RoundingMode.HALF_UP);
  }
}
