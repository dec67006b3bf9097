package dev.reckoner.domain.calculation;

import dev.reckoner.domain.edition.Edition;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.InheritedLevels;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Market;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Prices;
import dev.reckoner.domain.market.Series;
import dev.reckoner.domain.market.VendorOrders;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a recalculation knows. An index with a correction that was not applied sees less than the
 * others.
 */
public interface Snapshot {
  Rulebook rules(String index);

  /** The market as an index sees it when it calculates a date. */
  Market market(String index, LocalDate date);

  /** The edition of the engine that calculates an index. */
  default Edition edition(String index) {
    return market(index, LocalDate.MAX).edition();
  }

  /** Published levels that a hold of stored format 1 keeps in place of the formula's. */
  default Map<LocalDate, BigDecimal> pinnedLevels(String index) {
    return Map.of();
  }

  /** The levels that stand in place of an index's own. A reconciliation gives the other side's. */
  default InheritedLevels inherited(String index) {
    return rules(index).index(index).inherited();
  }

  /** The same rules and market for every index on every day. */
  static Snapshot of(Rulebook rules, Market market) {
    return new Snapshot() {
      @Override
      public Rulebook rules(String index) {
        return rules;
      }

      @Override
      public Market market(String index, LocalDate date) {
        return market;
      }
    };
  }

  /**
   * A back-test's snapshot: values by series, in the order received, and the other market facts.
   */
  static Snapshot of(
      Rulebook rules, Map<String, List<Observation>> values, Collection<? extends Fact> facts) {
    return of(rules, values, facts, Edition.NEWEST);
  }

  /** The same under any edition. */
  static Snapshot of(
      Rulebook rules,
      Map<String, List<Observation>> values,
      Collection<? extends Fact> facts,
      Edition edition) {
    VendorOrders orders = VendorOrders.of(facts);
    Map<String, Series> chosen = new ConcurrentHashMap<>();
    Prices prices =
        new Prices() {
          @Override
          public Series series(String id) {
            return chosen.computeIfAbsent(
                id, key -> Series.of(values.getOrDefault(key, List.of()), orders.forSeries(key)));
          }

          @Override
          public Set<String> ids() {
            return values.keySet();
          }
        };
    return of(rules, new Market(prices, facts, rules.seriesTable(), rules.calendars(), edition));
  }
}
