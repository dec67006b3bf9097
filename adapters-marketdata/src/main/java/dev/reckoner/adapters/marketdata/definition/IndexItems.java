package dev.reckoner.adapters.marketdata.definition;

import dev.reckoner.application.port.setting.Section;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.calendar.Schedule;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.Manual;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads the definitions of indices. */
final class IndexItems {
  /** No month has more business days. */
  static final int MOST_BUSINESS_DAYS = 23;

  private static final int MOST_REBALANCE_DAYS = 260;

  private final Items items;
  private final WeightingKeys weightings = new WeightingKeys();
  private final Function<String, Rounding> roundings = Items.remembering(Rounding::parse);
  private final Function<String, Schedule> schedules = Items.remembering(Schedule::parse);
  private final Function<String, Manual> manuals = words(Manual.class);
  private final Function<String, Terms.RebalanceType> rebalanceTypes =
      words(Terms.RebalanceType.class);
  private final Function<String, DisruptionTerms.Regime> regimes =
      words(DisruptionTerms.Regime.class);
  private final Function<String, DisruptionTerms.Resumption> resumptions =
      words(DisruptionTerms.Resumption.class);

  IndexItems(Items items) {
    this.items = items;
  }

  static <E extends Enum<E>> Function<String, E> words(Class<E> type) {
    return Items.remembering(text -> Words.parse(type, text));
  }

  /** Reads the keys that every index has. They are checked even if its terms could not be read. */
  void read(Section item, Optional<Terms> terms) {
    Optional<String> id = item.required("id", Names::id);
    Optional<String> calendar = item.required("calendar", Names::calendar);
    Optional<String> currency = item.required("currency", Names::currency);
    Optional<LocalDate> start = item.required("start-date", Spellings::date);
    Optional<BigDecimal> level = item.required("start-level", IndexItems::startLevel);
    Optional<Rounding> rounding = item.required("rounding", roundings);
    Optional<String> title = item.optional("title", Names::label);
    Optional<Manual> manual = item.optional("manual", manuals);
    Optional<LocalDate> live = item.optional("live-date", Spellings::date);
    Optional<LocalDate> effective = item.optional("effective-from", Spellings::date);
    DisruptionTerms disruption =
        new DisruptionTerms(
            item.optional("disruption-regime", regimes).orElse(DisruptionTerms.DEFAULT.regime()),
            item.optional("resumption", resumptions).orElse(DisruptionTerms.DEFAULT.resumption()),
            item.flag("linked-disruption", DisruptionTerms.DEFAULT.linked()));
    if (id.isPresent()) {
      items.claim(
          "index " + id.get() + (effective.isPresent() ? " from " + effective.get() : ""),
          item.place());
    }
    if (start.isPresent() && terms.orElse(null) instanceof Terms.Basket basket) {
      WeightingKeys.checkCover(
          item, basket.weighting(), effective.filter(start.get()::isBefore).orElse(start.get()));
    }
    if (id.isPresent()
        && calendar.isPresent()
        && currency.isPresent()
        && start.isPresent()
        && level.isPresent()
        && rounding.isPresent()
        && terms.isPresent()) {
      items.add(
          new Definition(
              id.get(),
              effective.orElse(Fact.ALWAYS),
              title.orElse(id.get()),
              manual.orElse(usualManual(terms.get())),
              calendar.get(),
              currency.get(),
              start.get(),
              level.get(),
              rounding.get(),
              live.orElse(null),
              disruption,
              terms.get()),
          item.place());
    }
  }

  Optional<Terms> basket(Section item) {
    Optional<Weighting> weighting = weightings.read(item);
    Optional<Schedule> on = item.required("rebalance-on", schedules);
    Optional<Terms.RebalanceType> type = item.required("rebalance-type", rebalanceTypes);
    int days = item.integer("rebalance-days", 1, 1, MOST_REBALANCE_DAYS);
    List<String> alsoOpen = item.list("rebalance-also-open", Names::calendar);
    return weighting.isPresent() && on.isPresent() && type.isPresent()
        ? Optional.of(new Terms.Basket(weighting.get(), on.get(), type.get(), days, alsoOpen))
        : Optional.empty();
  }

  static Optional<Terms> totalReturn(Section item) {
    Optional<String> underlying = item.required("underlying", Names::label);
    Optional<String> rate = item.required("rate", Names::label);
    return underlying.isPresent() && rate.isPresent()
        ? Optional.of(new Terms.TotalReturn(underlying.get(), rate.get()))
        : Optional.empty();
  }

  Optional<Terms> fxConverted(Section item) {
    Optional<String> underlying = item.required("underlying", Names::label);
    Optional<String> currency = item.required("underlying-currency", Names::currency);
    Optional<Schedule> rebalance = item.required("rebalance-on", schedules);
    Optional<Schedule> convert = item.required("convert-on", schedules);
    List<String> alsoOpen = item.list("rebalance-also-open", Names::calendar);
    return underlying.isPresent()
            && currency.isPresent()
            && rebalance.isPresent()
            && convert.isPresent()
        ? Optional.of(
            new Terms.FxConverted(
                underlying.get(), currency.get(), rebalance.get(), convert.get(), alsoOpen))
        : Optional.empty();
  }

  private static BigDecimal startLevel(String text) {
    BigDecimal level = Spellings.number(text);
    if (level.signum() <= 0) {
      throw Refusal.of("'" + text + "' is not above zero; give a level such as 100");
    }
    return level;
  }

  private static Manual usualManual(Terms terms) {
    if (terms instanceof Terms.Futures) {
      return Manual.OWN;
    }
    return terms instanceof Terms.FxConverted ? Manual.FX : Manual.COMPOSITE;
  }
}
