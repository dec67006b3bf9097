package dev.reckoner.application.breaks;

import dev.reckoner.application.knowledge.Basis;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.calculation.ReplayLength;
import dev.reckoner.domain.calculation.Snapshot;
import dev.reckoner.domain.edition.Edition;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.InheritedLevels;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Market;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A basis on which each index inherits its own published levels of some time ago, so that no
 * comparison replays a whole history.
 */
final class RecentHistory implements Snapshot {
  /**
   * Calendar days before the first that is compared. A cause can be sought in them, so they are
   * calculated.
   */
  private static final int CALCULATED_DAYS = 90;

  private static final int MARGIN_DAYS = 45;

  /** No replay reaches back before this day. */
  final LocalDate start;

  private final Basis basis;
  private final Map<String, InheritedLevels> published = new HashMap<>();

  RecentHistory(View view, Rulebooks rulebooks, Collection<String> ids, LocalDate from) {
    Rulebook rules = rulebooks.of(view);
    LocalDate cut = from.minusDays(CALCULATED_DAYS);
    List<String> ordered = rules.graph().withComponents(ids);
    start =
        ordered.stream()
            .map(rules::index)
            .map(
                index ->
                    cut.isAfter(index.startDate())
                        ? ReplayLength.latestStart(index, index.calendar().previousOrSame(cut))
                            .orElse(index.startDate())
                        : cut)
            .min(Comparator.naturalOrder())
            .orElse(cut)
            .minusDays(MARGIN_DAYS);
    basis = Basis.of(view, rulebooks, start).withoutUnassessedCorrections();
    Map<String, List<Recorded<Levels>>> rows =
        view.find(Levels.KIND, Set.copyOf(ordered), start, cut).stream()
            .collect(Collectors.groupingBy(Recorded::subject));
    Set<String> neededWhole = new HashSet<>();
    for (int i = ordered.size() - 1; i >= 0; i--) {
      Index index = rules.index(ordered.get(i));
      if (index.startDate().isBefore(start)) {
        NavigableMap<LocalDate, BigDecimal> levels = new TreeMap<>();
        Levels.standing(rows.getOrDefault(index.id(), List.of()), start, cut)
            .forEach((date, level) -> levels.put(date, level.value()));
        if (neededWhole.contains(index.id())
            || index.isInherited(start)
            || !levels.containsKey(index.calendar().previousOrSame(cut))) {
          neededWhole.addAll(rules.graph().componentsOf(index.id()));
        } else {
          published.put(index.id(), InheritedLevels.of(levels));
        }
      }
    }
  }

  @Override
  public Rulebook rules(String index) {
    return basis.rules(index);
  }

  @Override
  public Market market(String index, LocalDate date) {
    return basis.market(index, date);
  }

  @Override
  public Edition edition(String index) {
    return basis.edition(index);
  }

  @Override
  public Map<LocalDate, BigDecimal> pinnedLevels(String index) {
    return basis.pinnedLevels(index);
  }

  @Override
  public InheritedLevels inherited(String index) {
    InheritedLevels own = published.get(index);
    return own != null ? own : basis.inherited(index);
  }
}
