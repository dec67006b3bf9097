package dev.reckoner.application.catalogue;

import dev.reckoner.domain.Words;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Weighting;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A definition's terms, under their keys in a definition file. */
public final class TermsInWords {
  private TermsInWords() {}

  public static Map<String, String> of(Definition definition) {
    Map<String, String> terms = new LinkedHashMap<>();
    terms.put("type", definition.terms().type());
    terms.put("manual", Words.of(definition.manual()));
    terms.put("calendar", definition.calendar());
    terms.put("currency", definition.currency());
    terms.put("start-date", definition.startDate().toString());
    terms.put("start-level", definition.startLevel().toPlainString());
    terms.put("live-date", Objects.toString(definition.liveDate(), ""));
    terms.put("rounding", definition.rounding().text());
    if (definition.terms() instanceof Terms.Basket basket) {
      terms.put("weighting", weighting(basket.weighting()));
      terms.put("rebalance-on", basket.rebalanceOn().text());
      terms.put("rebalance-type", Words.of(basket.rebalanceType()));
      terms.put("rebalance-days", Integer.toString(basket.rebalanceDays()));
      terms.put("rebalance-also-open", String.join(", ", basket.alsoOpen()));
    } else if (definition.terms() instanceof Terms.TotalReturn total) {
      terms.put("underlying", total.underlying());
      terms.put("rate", total.rate());
    } else if (definition.terms() instanceof Terms.FxConverted fx) {
      terms.put("underlying", fx.underlying());
      terms.put("underlying-currency", fx.underlyingCurrency());
      terms.put("rebalance-on", fx.rebalanceOn().text());
      terms.put("convert-on", fx.convertOn().text());
      terms.put("rebalance-also-open", String.join(", ", fx.alsoOpen()));
    } else if (definition.terms() instanceof Terms.Futures futures) {
      terms.put("root", futures.root());
      terms.put("contracts", String.join(" ", futures.contracts()));
      terms.put("months-forward", Integer.toString(futures.monthsForward()));
      terms.put("roll-start", Integer.toString(futures.rollStart()));
      terms.put("roll-days", Integer.toString(futures.rollDays()));
      terms.put("contract-exceptions", pairs(futures.exceptions()));
    }
    terms.put("disruption-regime", Words.of(definition.disruption().regime()));
    terms.put("resumption", Words.of(definition.disruption().resumption()));
    terms.put("linked-disruption", Boolean.toString(definition.disruption().linked()));
    terms.values().removeIf(String::isEmpty);
    return terms;
  }

  private static String weighting(Weighting weighting) {
    if (weighting instanceof Weighting.Capped capped) {
      return "capped, "
          + capped.curve()
          + (capped.target() == null
              ? ", equal weights"
              : ", " + capped.target() + " at " + capped.targetWeight().toPlainString())
          + (capped.excludedGroups().isEmpty()
              ? ""
              : ", without " + String.join(" and ", capped.excludedGroups()));
    }
    if (weighting instanceof Weighting.Heavy heavy) {
      return "heavy, "
          + heavy.target()
          + " "
          + heavy.curve()
          + " at "
          + heavy.targetWeight().toPlainString();
    }
    if (weighting instanceof Weighting.ExSector exSector) {
      return "ex-sector, without " + exSector.sector();
    }
    return ((Weighting.Stated) weighting)
        .from().entrySet().stream()
            .map(
                set ->
                    (set.getKey().equals(Fact.ALWAYS) ? "" : "from " + set.getKey() + ": ")
                        + pairs(set.getValue()))
            .collect(Collectors.joining("; "));
  }

  private static String pairs(Map<?, ?> pairs) {
    return pairs.entrySet().stream()
        .map(pair -> pair.getKey() + " " + pair.getValue())
        .collect(Collectors.joining(", "));
  }
}
