package dev.reckoner.application.oversight;

import dev.reckoner.application.knowledge.Readers;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.SeriesEntry;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the built-in rules that new indices need, and that the installation lacks. */
final class Requisites {
  private Requisites() {}

  /** The indices that they hold, at any depth, and the calendars and reference data of them all. */
  static Set<Rule> of(Map<Fact, String> added, List<Rule> builtIn, Situation situation) {
    Set<String> known =
        Stream.concat(situation.rules.rules().stream(), added.keySet().stream())
            .map(Fact::subject)
            .collect(Collectors.toSet());
    List<Rule> absent = builtIn.stream().filter(rule -> !known.contains(rule.subject())).toList();
    Map<Fact, String> all = new LinkedHashMap<>(added);
    absent.stream()
        .filter(rule -> !(rule instanceof Definition))
        .forEach(rule -> all.put(rule, ""));
    Readers readers = situation.readers();
    Set<Rule> needed = new LinkedHashSet<>();
    for (int size = -1; size < needed.size(); ) {
      size = needed.size();
      Set<String> named = namedBy(all.keySet(), situation.with(all));
      for (Rule rule : absent) {
        // A new row of the series table could change an index that reads the series already.
        boolean harmless = !(rule instanceof SeriesEntry) || readers.of(rule).isEmpty();
        if (named.contains(rule.subject()) && harmless && needed.add(rule)) {
          all.put(rule, "");
        }
      }
    }
    return needed;
  }

  private static Set<String> namedBy(Set<Fact> facts, Rulebook book) {
    Set<String> named = new HashSet<>();
    for (Fact fact : facts) {
      if (fact instanceof Definition) {
        Index index = book.index(fact.subject());
        named.addAll(index.components());
        named.addAll(index.roots());
        named.addAll(index.referenceData());
        book.calendarsOf(index).forEach(calendar -> named.add(calendar.id()));
      }
    }
    return named;
  }
}
