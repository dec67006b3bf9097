package dev.reckoner.application.restatement;

import dev.reckoner.application.catalogue.TermsInWords;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.correction.Hold;
import dev.reckoner.domain.correction.Holds;
import dev.reckoner.domain.edition.Adoption;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Series;
import dev.reckoner.domain.market.VendorOrder;
import dev.reckoner.domain.market.VendorOrders;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Spells out changes as a person would check them: the old value, the new one, and where it came
 * from.
 */
final class ChangedInputs {
  private ChangedInputs() {}

  /** Those dated up to a day. */
  static List<Impact.Input> of(List<Change> changes, View view, Hold hold, LocalDate through) {
    View before = view.asOf(hold.afterCommit());
    // The old value is the one that was used, and one that a case keeps back never was.
    Holds unapplied = Cases.holds(view).beside(hold);
    Set<String> hiddenRules = unapplied.rules();
    BiPredicate<String, Observation> used =
        (series, said) ->
            said.origin().commit() <= before.commit()
                && !unapplied.keptFromUse(said.origin().commit(), series, said.date());
    Map<String, Facts.Known> stood =
        new HashMap<>(
            Facts.standing(before, Facts.RULES, known -> !hiddenRules.contains(known.name())));
    stood.putAll(Facts.standing(before, Facts.MARKET, known -> true));
    VendorOrders orders = VendorOrders.of(Facts.market(view));
    List<Impact.Input> inputs = new ArrayList<>();
    for (Change change : changes) {
      Facts.Known known = change.fact();
      if (known != null && known.fact() instanceof Adoption step) {
        inputs.add(
            new Impact.Input(
                Adoption.SUBJECT,
                Fact.ALWAYS,
                "edition " + (step.edition() - 1),
                "edition " + step.edition(),
                known.item().place(),
                ""));
      } else if (known != null) {
        inputs.addAll(fact(known, stood.get(Facts.identity(known.fact()))));
      } else if (change.isRecheck()) {
        inputs.add(
            new Impact.Input(
                Adoption.SUBJECT, Fact.ALWAYS, "as published", "calculated again", "reported", ""));
      } else {
        inputs.addAll(
            values(
                change,
                view,
                said -> used.test(change.subject(), said),
                orders.forSeries(change.subject()),
                through));
      }
    }
    return inputs;
  }

  private static List<Impact.Input> fact(Facts.Known known, Facts.@Nullable Known old) {
    Fact fact = known.fact();
    String place = known.item().place();
    if (old != null
        && old.fact() instanceof Rule was
        && fact instanceof Rule is
        && !known.item().retracted()) {
      String version =
          was instanceof Definition definition
              ? definition.effectiveFrom().equals(Fact.ALWAYS)
                  ? "the first version"
                  : "the version from " + definition.effectiveFrom()
              : "the rule";
      return TermsInWords.between(was, is).stream()
          .map(
              term ->
                  new Impact.Input(
                      fact.subject(),
                      fact.bearsFrom(),
                      term.before(),
                      term.after(),
                      place,
                      "",
                      term.key(),
                      version + ", of " + old.item().place()))
          .toList();
    }
    String was = old == null ? "" : old.fact().describe();
    String is = known.item().retracted() ? "" : fact.describe();
    return List.of(
        new Impact.Input(
            fact.subject(), fact.bearsFrom(), was, was.equals(is) ? "corrected" : is, place, ""));
  }

  private static Collection<Impact.Input> values(
      Change change,
      View view,
      Predicate<Observation> used,
      Function<LocalDate, VendorOrder> order,
      LocalDate through) {
    List<Observation> all =
        Values.observations(
            view.find(Values.KIND, Set.of(change.subject()), change.from(), through));
    Series before = Series.of(all.stream().filter(used).toList(), order);
    Series after = Series.of(all, order);
    Map<LocalDate, Impact.Input> inputs = new TreeMap<>();
    for (Observation said : change.values()) {
      String was = text(before.on(said.date()));
      String is = text(after.on(said.date()));
      if (!said.date().isAfter(through) && !was.equals(is)) {
        String place =
            said.line() == 0 ? said.origin().file() : said.origin().file() + ":" + said.line();
        inputs.put(
            said.date(),
            new Impact.Input(
                change.subject(), said.date(), was, is, place, said.origin().vendor()));
      }
    }
    return inputs.values();
  }

  private static String text(Series.@Nullable Point point) {
    return point == null ? "" : point.value().toPlainString();
  }
}
