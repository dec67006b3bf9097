package dev.reckoner.application.oversight;

import dev.reckoner.application.oversight.Act.Field;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.governance.Requirement;
import dev.reckoner.domain.index.CoreSet;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.index.Universe;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;

/** Works out a change to a universe's core set. */
final class CoreSetPlans {
  private CoreSetPlans() {}

  /** With no date, it applies from one month after whichever day it is approved on. */
  static Plan of(Situation situation, Act act) {
    Universe universe = situation.rules.universe(act.text(Field.UNIVERSE));
    LocalDate date = act.date().orElse(Requirement.CORE_SET.earliest(situation.today));
    NavigableMap<LocalDate, CoreSet> sets = situation.rules.coreSets(universe.id());
    if (sets.higherKey(date) != null) {
      throw Refusal.of(
          universe.id()
              + " has a core set from "
              + sets.lastKey()
              + ", which would undo this one; date it on or after that day");
    }
    Set<String> core = new LinkedHashSet<>();
    if (!sets.isEmpty()) {
      sets.lastEntry()
          .getValue()
          .commodities()
          .forEach(name -> core.add(universe.commodity(name).name()));
    }
    List<String> changes = new ArrayList<>();
    for (String name : act.list(Field.REMOVE)) {
      String spelled = universe.commodity(name).name();
      if (!core.remove(spelled)) {
        throw Refusal.of(spelled + " is not core in " + universe.id() + "; leave it out");
      }
      changes.add(spelled + " leaves");
    }
    for (String name : act.list(Field.ADD)) {
      String spelled = universe.commodity(name).name();
      if (changes.contains(spelled + " leaves") || !core.add(spelled)) {
        throw Refusal.of(spelled + " is core in " + universe.id() + " already; leave it out");
      }
      changes.add(spelled + " joins");
    }
    if (changes.isEmpty()) {
      throw Refusal.of("this changes nothing; name a commodity to add or to remove");
    }
    return Plan.of(
        "In the core set of "
            + universe.id()
            + ", "
            + String.join(", ", changes)
            + ", from the first rebalancing date on or after "
            + act.date().map(LocalDate::toString).orElse("one month from its announcement"),
        Requirement.CORE_SET,
        date,
        followers(situation.rules, universe, date),
        List.of(new CoreSet(universe.id(), date, List.copyOf(core))));
  }

  /** The baskets that are weighted over the core set, and have not ceased by a date. */
  private static List<String> followers(Rulebook rules, Universe universe, LocalDate date) {
    return rules.ids().stream()
        .filter(
            id -> {
              Index index = rules.index(id);
              return !index.hasCeasedBy(date)
                  && index.hasWeights()
                  && index.referenceData().contains(universe.id());
            })
        .toList();
  }
}
