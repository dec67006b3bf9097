package dev.reckoner.domain.edition;

import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.calendar.Holiday;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.CoreSet;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Universe;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.market.Composition;
import dev.reckoner.domain.market.ContractDates;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.DisruptionEvent;
import dev.reckoner.domain.market.Funding;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.PriceLimit;
import dev.reckoner.domain.market.SeriesEntry;
import dev.reckoner.domain.market.SuspectValue;
import dev.reckoner.domain.market.VendorOrder;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A world's inputs as text. Each field is named here, so that the text stays the same when a record
 * is renamed, gains a field or describes itself in other words.
 */
final class InputText {
  private InputText() {}

  static String of(World world) {
    StringBuilder text = new StringBuilder(words(world.last, world.correctedFrom));
    world.pinned.forEach((index, levels) -> text.append(words("pinned", index, levels)));
    world.facts.forEach(fact -> text.append('\n').append(fact(fact)));
    for (Map<String, List<Observation>> values : List.of(world.values, world.corrections)) {
      text.append("\nvalues");
      values.forEach(
          (series, all) -> {
            text.append('\n').append(series);
            all.forEach(
                each -> text.append(words(each.date(), each.value(), each.origin().vendor())));
          });
    }
    return text.toString();
  }

  private static String fact(Fact fact) {
    if (fact instanceof DisruptionEvent it) {
      return words("event", it.subject(), it.date(), it.kind());
    } else if (fact instanceof PriceLimit it) {
      return words("limit", it.subject(), it.from(), it.limit());
    } else if (fact instanceof Determination it) {
      return words("determination", it.kind(), it.subject(), it.date(), it.value(), it.indices());
    } else if (fact instanceof Composition it) {
      return words("composition", it.component(), it.date(), it.units());
    } else if (fact instanceof ContractDates it) {
      return words("dates", it.contract(), it.expiry(), it.firstNotice());
    } else if (fact instanceof SuspectValue it) {
      return words("suspect", it.series(), it.date(), it.vendor(), it.value(), it.state());
    } else if (fact instanceof VendorOrder it) {
      return words("vendors", it.series(), it.from(), it.vendors(), it.shadow());
    } else if (fact instanceof Intervention it) {
      return words(it.index(), it.date(), act(it));
    } else if (fact instanceof Definition it) {
      return definition(it);
    }
    return reference(fact);
  }

  private static String reference(Fact fact) {
    if (fact instanceof CalendarDefinition it) {
      return words(
          "calendar",
          it.id(),
          it.basedOn(),
          it.holidays().stream().map(InputText::holiday).toList());
    } else if (fact instanceof CalendarException it) {
      return words("exception", it.calendar(), it.date(), it.open());
    } else if (fact instanceof SeriesEntry it) {
      return words("series", it.series(), it.commodity(), it.calendar());
    } else if (fact instanceof CurrencyPair it) {
      return words("pair", it.base(), it.target(), it.series(), it.convention(), it.calendar());
    } else if (fact instanceof Funding it) {
      Funding.Predecessor old = it.earlier();
      return words(
          "funding",
          it.currency(),
          it.rate(),
          it.calendar(),
          it.dayCount(),
          it.holidayOffset(),
          old == null ? null : words(old.before(), old.rate(), old.spread()));
    } else if (fact instanceof CoreSet it) {
      return words("core", it.universe(), it.from(), it.commodities());
    }
    Universe it = (Universe) fact;
    return words(
        "universe",
        it.id(),
        it.commodities().stream()
            .map(each -> words(each.name(), each.group(), each.f0(), each.f3()))
            .toList());
  }

  private static String holiday(Holiday holiday) {
    if (holiday instanceof Holiday.Fixed it) {
      return words("fixed", it.month(), it.day(), it.weekend(), it.fromYear());
    } else if (holiday instanceof Holiday.NthWeekday it) {
      return words("nth", it.n(), it.weekday(), it.month(), it.fromYear());
    }
    return words("easter", ((Holiday.Easter) holiday).offset(), holiday.fromYear());
  }

  private static String act(Intervention act) {
    if (act instanceof Intervention.Substitution it) {
      return words("substitution", it.outgoing(), it.incoming());
    } else if (act instanceof Intervention.WeightAdjustment it) {
      return words("weights", it.weights());
    } else if (act instanceof Intervention.LevelAdjustment it) {
      return words("level", it.level());
    } else if (act instanceof Intervention.Suspension it) {
      return words("suspension", it.lifted());
    }
    return words("cessation", ((Intervention.Cessation) act).date());
  }

  private static String definition(Definition it) {
    return words(
        "index",
        it.id(),
        it.effectiveFrom(),
        it.calendar(),
        it.currency(),
        it.startDate(),
        it.startLevel(),
        it.rounding().digits(),
        it.rounding().unit(),
        it.disruption().regime(),
        it.disruption().resumption(),
        it.disruption().linked(),
        terms(it.terms()));
  }

  private static String terms(Terms terms) {
    if (terms instanceof Terms.Basket it) {
      return words(
          "basket",
          weighting(it.weighting()),
          it.rebalanceOn().text(),
          it.rebalanceType(),
          it.rebalanceDays(),
          it.alsoOpen());
    } else if (terms instanceof Terms.TotalReturn it) {
      return words("total-return", it.underlying(), it.rate());
    } else if (terms instanceof Terms.FxConverted it) {
      return words(
          "fx",
          it.underlying(),
          it.underlyingCurrency(),
          it.rebalanceOn().text(),
          it.convertOn().text(),
          it.alsoOpen());
    }
    Terms.Futures it = (Terms.Futures) terms;
    return words(
        "futures",
        it.root(),
        it.contracts(),
        it.monthsForward(),
        it.rollStart(),
        it.rollDays(),
        it.exceptions());
  }

  private static String weighting(Weighting weighting) {
    if (weighting instanceof Weighting.Capped it) {
      return words(
          "capped", it.universe(), it.curve(), it.target(), it.targetWeight(), it.excludedGroups());
    } else if (weighting instanceof Weighting.Heavy it) {
      return words("heavy", it.universe(), it.curve(), it.target(), it.targetWeight());
    } else if (weighting instanceof Weighting.ExSector it) {
      return words("ex-sector", it.universe(), it.sector());
    }
    return words("stated", ((Weighting.Stated) weighting).from());
  }

  /** Of the JDK's values, whose text is specified, and of enums, whose names are stored. */
  private static String words(Object... parts) {
    StringBuilder text = new StringBuilder("(");
    for (Object part : parts) {
      text.append(part instanceof Map<?, ?> map ? new TreeMap<>(map) : part).append(' ');
    }
    return text.append(')').toString();
  }
}
