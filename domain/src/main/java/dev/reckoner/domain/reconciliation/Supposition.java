package dev.reckoner.domain.reconciliation;

import dev.reckoner.domain.calculation.Snapshot;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Market;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What some indices would see, were one thing otherwise. */
final class Supposition implements Snapshot {
  private final Snapshot known;
  private final Change change;
  private final Set<String> indices;
  private final IdentityHashMap<Rulebook, Rulebook> books = new IdentityHashMap<>();
  private final IdentityHashMap<Market, Market> markets = new IdentityHashMap<>();

  /** The indices come with all that they are built on. */
  Supposition(Snapshot known, Change change, List<String> indices) {
    this.known = known;
    this.change = change;
    this.indices = Set.copyOf(indices);
  }

  @Override
  public Rulebook rules(String index) {
    return change.rules().isEmpty()
        ? known.rules(index)
        : books.computeIfAbsent(
            known.rules(index),
            book ->
                Rulebook.recorded(
                    Stream.concat(book.rules().stream(), change.rules().stream())
                        .filter(rule -> !Index.isOwn(rule) || indices.contains(rule.subject()))
                        .toList()));
  }

  @Override
  public Market market(String index, LocalDate date) {
    return markets.computeIfAbsent(
        known.market(index, date), market -> change.market().apply(market, rules(index)));
  }

  @Override
  public Map<LocalDate, BigDecimal> pinnedLevels(String index) {
    return known.pinnedLevels(index);
  }
}
