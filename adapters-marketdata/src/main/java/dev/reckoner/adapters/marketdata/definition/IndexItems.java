package dev.reckoner.adapters.marketdata.definition;

import dev.reckoner.application.port.setting.Section;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.Manual;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;

/** Reads the definitions of indices. */
final class IndexItems {
  /** No month has more business days. */
  static final int MOST_BUSINESS_DAYS = 23;

  private final Items items;

  private final Function<String, Rounding> roundings = Items.remembering(Rounding::parse);

  private final Function<String, Manual> manuals = words(Manual.class);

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
  <T extends Terms> void read(Section item, TermsKeys<T> keys) {
    Optional<T> terms = keys.read(item);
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
    if (start.isPresent() && terms.isPresent()) {
      keys.checkCover(
          item, terms.get(), effective.filter(start.get()::isBefore).orElse(start.get()));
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
              manual.orElse(terms.get().usualManual()),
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

  private static BigDecimal startLevel(String text) {
    BigDecimal level = Spellings.number(text);
    if (level.signum() <= 0) {
      throw Refusal.of("'" + text + "' is not above zero; give a level such as 100");
    }
    return level;
  }
}
