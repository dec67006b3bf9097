package dev.reckoner.application.restatement;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.Hold;
import dev.reckoner.domain.edition.Adoption;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Series;
import dev.reckoner.domain.market.VendorOrder;
import dev.reckoner.domain.market.VendorOrders;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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
    // The old value is the one that was used, and a declined correction never was.
    List<Hold> declined =
        Cases.of(view).stream()
            .filter(each -> each.state() == ErrorCase.State.DECLINED)
            .flatMap(each -> each.holding().stream())
            .filter(each -> !Collections.disjoint(each.through().keySet(), hold.through().keySet()))
            .toList();
    Predicate<Observation> used =
        said ->
            said.origin().commit() <= before.commit()
                && declined.stream()
                    .noneMatch(
                        each ->
                            each.hides(said.origin().commit())
                                && !said.date().isAfter(Collections.max(each.through().values())));
    Map<String, Facts.Known> stood =
        new HashMap<>(Facts.standing(before, Facts.RULES, known -> true));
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
        Facts.Known old = stood.get(Facts.identity(known.fact()));
        String was = old == null ? "" : old.fact().describe();
        String is = known.item().retracted() ? "" : known.fact().describe();
        inputs.add(
            new Impact.Input(
                change.subject(),
                known.fact().bearsFrom(),
                was,
                was.equals(is) ? "corrected" : is,
                known.item().place(),
                ""));
      } else if (change.isRecheck()) {
        inputs.add(
            new Impact.Input(
                Adoption.SUBJECT, Fact.ALWAYS, "as published", "calculated again", "reported", ""));
      } else {
        inputs.addAll(values(change, view, used, orders.forSeries(change.subject()), through));
      }
    }
    return inputs;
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
    for (Observation said : Values.observations(change.values())) {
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
