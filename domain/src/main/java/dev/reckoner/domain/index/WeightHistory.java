package dev.reckoner.domain.index;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.number.Quantity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Works out a basket's weights for every date, from its versions, the core sets and the committee's
 * acts.
 */
final class WeightHistory {
  private final NavigableMap<LocalDate, Definition> versions;
  private final List<Intervention> interventions;
  private final Rulebook rules;

  private WeightHistory(
      NavigableMap<LocalDate, Definition> versions,
      List<Intervention> interventions,
      Rulebook rules) {
    this.versions = versions;
    this.interventions = interventions;
    this.rules = rules;
  }

  /** The interventions are in order of date. */
  static NavigableMap<LocalDate, Weights> of(
      NavigableMap<LocalDate, Definition> versions,
      List<Intervention> interventions,
      Rulebook rules) {
    WeightHistory history = new WeightHistory(versions, interventions, rules);
    LocalDate start = versions.firstEntry().getValue().startDate();
    NavigableSet<LocalDate> changes = new TreeSet<>(versions.keySet());
    changes.add(start);
    interventions.forEach(intervention -> changes.add(intervention.date()));
    for (Definition version : versions.values()) {
      Weighting weighting = ((Terms.Basket) version.terms()).weighting();
      changes.addAll(
          weighting instanceof Weighting.Stated stated
              ? stated.from().keySet()
              : rules.coreSets(((Weighting.OverCoreSet) weighting).universe()).keySet());
    }
    NavigableMap<LocalDate, Weights> weights = new TreeMap<>();
    changes.tailSet(start, true).forEach(date -> weights.put(date, history.on(date)));
    return weights;
  }

  private Weights on(LocalDate date) {
    Definition version = requireNonNull(versions.floorEntry(date)).getValue();
    Weighting weighting = ((Terms.Basket) version.terms()).weighting();
    LocalDate given = version.effectiveFrom();
    Map<String, Quantity> weights;
    if (weighting instanceof Weighting.Stated stated) {
      Map.Entry<LocalDate, Map<String, BigDecimal>> set =
          new TreeMap<>(stated.from()).floorEntry(date);
      if (set == null) {
        throw Refusal.of(
            "no weights are given for " + date + "; date the first set on or before that day");
      }
      weights = quantities(set.getValue());
      given = Collections.max(List.of(given, set.getKey()));
    } else {
      weights = new TreeMap<>(byRule((Weighting.OverCoreSet) weighting, date));
    }
    for (Intervention act : interventions) {
      if (act.date().isAfter(date) || act.date().isBefore(version.effectiveFrom())) {
        continue;
      }
      if (act instanceof Intervention.WeightAdjustment adjustment && !act.date().isBefore(given)) {
        weights = quantities(adjustment.weights());
      } else if (act instanceof Intervention.Substitution swap
          && weights.containsKey(swap.outgoing())) {
        weights.merge(swap.incoming(), weights.remove(swap.outgoing()), Quantity::plus);
      }
    }
    return Weights.of(weights);
  }

  private Map<String, Quantity> byRule(Weighting.OverCoreSet rule, LocalDate date) {
    Universe universe = rules.universe(rule.universe());
    Map.Entry<LocalDate, CoreSet> core = rules.coreSets(rule.universe()).floorEntry(date);
    if (core == null) {
      throw Refusal.of(
          "universe "
              + rule.universe()
              + " has no core set for "
              + date
              + "; add a core-set from that day or earlier");
    }
    return rule.weights(
        universe,
        core.getValue().commodities().stream().map(universe::commodity).distinct().toList());
  }

  private static Map<String, Quantity> quantities(Map<String, BigDecimal> stated) {
    Map<String, Quantity> weights = new TreeMap<>();
    stated.forEach((component, weight) -> weights.put(component, Quantity.of(weight)));
    return weights;
  }
}
