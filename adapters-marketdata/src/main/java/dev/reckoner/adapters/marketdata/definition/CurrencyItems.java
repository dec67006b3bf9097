package dev.reckoner.adapters.marketdata.definition;

import dev.reckoner.application.port.setting.Scalars;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Funding;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/** Reads how currencies are funded and quoted. */
final class CurrencyItems {
  private static final int MOST_HOLIDAY_OFFSET = 10;

  private CurrencyItems() {}

  static void funding(Section item, Items items) {
    Optional<String> id = item.required("id", Names::currency);
    String rate = item.required("rate", Names::label).orElse("");
    String calendar = item.required("calendar", Names::calendar).orElse("");
    int dayCount = item.required("day-count", CurrencyItems::dayCount).orElse(0);
    int offset = item.integer("holiday-offset", 1, 0, MOST_HOLIDAY_OFFSET);
    Funding.Predecessor earlier =
        item.node("earlier-rate").isPresent() ? predecessor(item.section("earlier-rate")) : null;
    if (id.isPresent()) {
      items.claim("currency " + id.get(), item.place());
      items.add(new Funding(id.get(), rate, calendar, dayCount, offset, earlier), item.place());
    }
  }

  static void pair(Section item, Items items) {
    Optional<String> base = item.required("base", Names::currency);
    Optional<String> target = item.required("target", Names::currency);
    String series = item.required("series", Names::label).orElse("");
    String calendar = item.required("calendar", Names::calendar).orElse("");
    Optional<String> quote = item.required("quoted-as", text -> text);
    if (base.isEmpty() || target.isEmpty()) {
      return;
    }
    String direct = target.get() + " per " + base.get();
    String reciprocal = base.get() + " per " + target.get();
    if (base.equals(target)) {
      item.problem("target", "the base and the target are both " + base.get() + "; change one");
    } else if (quote.isPresent()
        && !direct.equalsIgnoreCase(quote.get())
        && !reciprocal.equalsIgnoreCase(quote.get())) {
      item.problem(
          "quoted-as",
          "quoted-as: write '" + direct + "' or '" + reciprocal + "', whichever the series gives");
    }
    CurrencyPair pair =
        new CurrencyPair(
            base.get(),
            target.get(),
            series,
            direct.equalsIgnoreCase(quote.orElse("")) ? 1 : -1,
            calendar);
    items.claim("currency pair " + pair.subject(), item.place());
    items.add(pair, item.place());
  }

  private static Funding.Predecessor predecessor(Section earlier) {
    Funding.Predecessor predecessor =
        new Funding.Predecessor(
            earlier.required("before", Spellings::date).orElse(Fact.ALWAYS),
            earlier.required("rate", Names::label).orElse(""),
            earlier.optional("spread", Spellings::percent).orElse(BigDecimal.ZERO));
    earlier.refuseUnknownKeys();
    return predecessor;
  }

  private static int dayCount(String text) {
    return Scalars.integer(text.toUpperCase(Locale.ROOT).replace("ACT/", ""), 360, 366);
  }
}
