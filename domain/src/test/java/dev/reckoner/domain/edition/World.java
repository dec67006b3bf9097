package dev.reckoner.domain.edition;

import dev.reckoner.domain.calculation.Recalculation;
import dev.reckoner.domain.calculation.Snapshot;
import dev.reckoner.domain.calculation.Track;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Market;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Origin;
import dev.reckoner.domain.market.VendorOrder;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** All that a calculation is given, and the day on which it ends. */
final class World {
  final List<Fact> facts = new ArrayList<>();
  final Map<String, List<Observation>> values = new TreeMap<>();
  final LocalDate last;

  /** Values that a hold hides from the days before {@link #correctedFrom}. */
  final Map<String, List<Observation>> corrections = new TreeMap<>();

  /** By index, the levels that a hold of stored format 1 keeps. */
  final Map<String, Map<LocalDate, BigDecimal>> pinned = new TreeMap<>();

  LocalDate correctedFrom = Fact.ALWAYS;

  World(LocalDate last) {
    this.last = last;
  }

  void add(Fact... more) {
    facts.addAll(List.of(more));
  }

  /** A null value withdraws the vendor's earlier one. */
  void value(String series, LocalDate date, BigDecimal value, String vendor) {
    put(values, series, date, value, vendor);
  }

  void correct(String series, LocalDate date, BigDecimal value) {
    put(corrections, series, date, value, VendorOrder.MANUAL);
  }

  Map<String, Track> calculate(Edition edition) {
    // As on record, so that a release with stricter checks still calculates these rules.
    Rulebook rules =
        Rulebook.recorded(
            facts.stream().filter(Rule.class::isInstance).map(Rule.class::cast).toList());
    List<Fact> others = facts.stream().filter(fact -> !(fact instanceof Rule)).toList();
    Map<String, List<Observation>> corrected = new TreeMap<>(values);
    corrections.forEach(
        (series, more) ->
            corrected.merge(
                series,
                more,
                (old, added) -> Stream.concat(old.stream(), added.stream()).toList()));
    Snapshot before = Snapshot.of(rules, values, others, edition);
    Snapshot after = Snapshot.of(rules, corrected, others, edition);
    Snapshot held =
        new Snapshot() {
          @Override
          public Rulebook rules(String index) {
            return rules;
          }

          @Override
          public Market market(String index, LocalDate date) {
            return (date.isBefore(correctedFrom) ? before : after).market(index, date);
          }

          @Override
          public Map<LocalDate, BigDecimal> pinnedLevels(String index) {
            return pinned.getOrDefault(index, Map.of());
          }
        };
    return Recalculation.backTest(held, List.copyOf(rules.ids()), last);
  }

  private static void put(
      Map<String, List<Observation>> into,
      String series,
      LocalDate date,
      BigDecimal value,
      String vendor) {
    into.computeIfAbsent(series, id -> new ArrayList<>())
        .add(
            new Observation(
                date, value, new Origin("prices.csv", "", vendor, 0, Instant.EPOCH), 1));
  }
}
