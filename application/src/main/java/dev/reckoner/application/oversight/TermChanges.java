package dev.reckoner.application.oversight;

import dev.reckoner.application.catalogue.TermsInWords;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.CoreSet;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.index.Weights;
import dev.reckoner.domain.market.Determination;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** How the rules read before and after an act, on the day that it takes effect. */
final class TermChanges {
  private static final int WEIGHT_DECIMALS = 12;

  private final Situation situation;
  private final Plan plan;
  private final Rulebook after;
  private final LocalDate day;

  TermChanges(Situation situation, Plan plan, Rulebook after) {
    this.situation = situation;
    this.plan = plan;
    this.after = after;
    day = Objects.requireNonNullElse(plan.effective(), situation.today);
  }

  List<String> inWords() {
    List<String> terms = new ArrayList<>();
    for (Fact fact : plan.facts().keySet()) {
      if (fact instanceof Definition version && !situation.rules.defines(version.id())) {
        TermsInWords.between(null, version)
            .forEach(term -> terms.add(version.id() + " " + term.key() + ": " + term.after()));
      } else if (fact instanceof Definition version) {
        changed(
            situation.rules.index(version.id()).definitionOn(version.effectiveFrom()),
            version,
            terms);
      } else if (fact instanceof CoreSet core) {
        terms.add("core set of " + core.universe() + ": " + String.join(", ", core.commodities()));
      } else if (fact instanceof Intervention.Inheritance
          || fact instanceof Intervention.OpeningState) {
        terms.add(fact.describe());
      } else if (fact instanceof Determination determination) {
        terms.add("it binds " + String.join(", ", determination.indices()));
      } else if (fact instanceof Rule rule && !(fact instanceof Intervention)) {
        situation
            .replaced(rule)
            .ifPresentOrElse(old -> changed(old, rule, terms), () -> terms.add(fact.describe()));
      }
    }
    return terms;
  }

  private static void changed(Rule before, Rule after, List<String> terms) {
    TermsInWords.between(before, after)
        .forEach(term -> terms.add(after.subject() + " " + term.describe()));
  }

  List<Preview.WeightChange> weights() {
    List<Preview.WeightChange> changes = new ArrayList<>();
    for (String id : plan.indices()) {
      Map<String, BigDecimal> old = weights(situation.rules, id);
      Map<String, BigDecimal> now = weights(after, id);
      Stream.concat(old.keySet().stream(), now.keySet().stream())
          .distinct()
          .sorted()
          .map(
              component ->
                  new Preview.WeightChange(
                      id,
                      component,
                      old.getOrDefault(component, BigDecimal.ZERO),
                      now.getOrDefault(component, BigDecimal.ZERO)))
          .filter(change -> change.before().compareTo(change.after()) != 0)
          .forEach(changes::add);
    }
    return changes;
  }

  private Map<String, BigDecimal> weights(Rulebook rules, String id) {
    Map<String, BigDecimal> byComponent = new HashMap<>();
    if (rules.defines(id) && rules.index(id).hasWeights()) {
      Weights weights = rules.index(id).weightsOn(day);
      for (int i = 0; i < weights.components().size(); i++) {
        BigDecimal rounded =
            weights.weights().get(i).exact().setScale(WEIGHT_DECIMALS, RoundingMode.HALF_UP);
        // Spelled as it is stored, so that it equals itself when it is read back.
        byComponent.put(
            weights.components().get(i),
            new BigDecimal(rounded.stripTrailingZeros().toPlainString()));
      }
    }
    return byComponent;
  }
}
