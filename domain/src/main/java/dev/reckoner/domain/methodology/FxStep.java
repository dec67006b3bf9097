package dev.reckoner.domain.methodology;

import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.disruption.Deferral;
import dev.reckoner.domain.disruption.Need;
import dev.reckoner.domain.edition.Correction;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.number.Quantity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** FX periodic conversion: the FX manual's sections 2.2 to 2.4, and its postponement in 3.3. */
final class FxStep {
  /** FX publication days after a conversion day, on the last of which an estimate is used. */
  private static final int LONGEST_POSTPONEMENT = 5;

  private FxStep() {}

  static Close close(Terms.FxConverted terms, @Nullable Close previous, Day day) {
    Position held = carried(terms, previous, day);
    Quote fixing = fixing(day);
    day.raise(fixing.flags() & ~Flag.DISRUPTED.bit());
    day.trace.input("fixing", fixing);
    Quantity spot =
        day.trace.term("X(t)", "target currency per unit of base currency", spot(fixing, day));
    boolean rebalances = day.index.rebalancesOn(day.date);
    Deferral.Outcome disruption =
        day.defer(previous, close -> unfrozen(close, held, day), held, rebalances);
    if (previous == null) {
      held.note(null, day);
      BigDecimal level = day.startLevel();
      Position position =
          rebalances ? held.holding(units(Quantity.of(level), held.quotes()[0], spot, day)) : held;
      LocalDate postponed = postponedSince(null, fixing, day);
      return new Close(
          day,
          level,
          position,
          disruption.deferral(),
          new Memory.CashBalance(Quantity.ZERO, fixing, spot, postponed),
          needs(postponed, day));
    }

    Memory.CashBalance before = (Memory.CashBalance) previous.memory;
    Quantity cash = before.cash();
    day.trace.input("previous fixing", before.fixing());
    Quantity spotBefore = day.trace.term("X(p)", "the same at the previous close", before.spot());
    boolean funded = cash.signum() != 0;
    Quantity funding =
        funded
            ? TimeValue.forFunding(
                day.rules.funding(day.definition.currency()), previous.date(), day)
            : Quantity.ZERO;
    Quantity growth =
        funded
            ? TimeValue.forGrowth(
                day.rules.funding(terms.underlyingCurrency()), previous.date(), day)
            : Quantity.ZERO;
    Quantity gain =
        day.trace.term(
            "gain",
            "U * (B(t) - B(p)) + disruption term",
            held.gainSince(previous, day).plus(disruption.term()));
    BigDecimal level =
        day.level(
            "level(p) + gain * X(t) + K * (X(t) - X(p)) - K * X(p) * TVFF + K * TVFG * X(t)",
            previous
                .price()
                .plus(gain.times(spot))
                .plus(cash.times(spot.minus(spotBefore)))
                .minus(cash.times(spotBefore).times(funding))
                .plus(cash.times(growth).times(spot)));

    LocalDate postponed = postponedSince(before.postponedSince(), fixing, day);
    boolean converts =
        postponed == null && (before.postponedSince() != null || day.index.convertsOn(day.date));
    Quantity cashAfter =
        converts
            ? day.trace.term("new K", "gain, as today is a conversion day", gain)
            : day.trace.term(
                "new K", "K * (1 + TVFG) + gain", cash.times(Quantity.ONE.plus(growth)).plus(gain));
    // Cash builds on itself until it is converted, so its arithmetic is forgotten once a year.
    boolean newYear = previous.date().getYear() != day.date.getYear();
    Quantity kept = newYear ? cashAfter.settled() : cashAfter.carried();
    Position position =
        rebalances
            ? held.holding(
                units(previous.price(), day.quoteAt(previous, terms.underlying()), spotBefore, day))
            : held;
    return new Close(
        day,
        level,
        position,
        disruption.deferral(),
        new Memory.CashBalance(kept, fixing, spot, postponed),
        needs(postponed, day));
  }

  /** If a new version names another base index, the units change to ones of the same value. */
  private static Position carried(Terms.FxConverted terms, @Nullable Close previous, Day day) {
    Position held = Position.carried(previous, terms.underlying(), day);
    if (previous == null || previous.position.ids.equals(held.ids)) {
      return held;
    }
    Quantity value = previous.position.units[0].times(day.price(previous.position.quotes()[0]));
    return held.holding(
        value.dividedBy(day.sizingPrice(day.quoteAt(previous, terms.underlying()))).settled());
  }

  /** After a change of base index, it is the new one's leaves that earn today's move. */
  private static List<Leaf> unfrozen(Close previous, Position held, Day day) {
    if (previous.position.ids.equals(held.ids)
        || !day.market.edition().has(Correction.SWITCH_DURING_FREEZE)) {
      return previous.position.leaves();
    }
    return day.quoteAt(previous, held.ids.get(0)).leaves().stream()
        .map(leaf -> leaf.withUnits(held.units[0].times(leaf.units()).carried()))
        .toList();
  }

  /** The units for a coming rebalancing date, were they sized from a close. */
  static List<Close.Holding> proForma(Close close, Day day) {
    Quote base = close.position.quotes()[0];
    return List.of(new Close.Holding(base, units(close.price(), base, close.spot(), day), false));
  }

  private static Quantity units(Quantity level, Quote base, Quantity spot, Day day) {
    day.trace.note(() -> day.date + " is a rebalancing date.");
    return day.trace.term(
        "new U",
        "level(p) / (B(p) * X(p))",
        level.dividedBy(day.sizingPrice(base).times(spot)).carried());
  }

  static Quote fixing(Day day) {
    CurrencyPair pair = pair(day);
    boolean scheduled = day.rules.calendars().get(pair.calendar()).isOpen(day.date);
    return day.market.fixing(pair.series(), day.date, scheduled, day.index);
  }

  static Quantity spot(Quote fixing, Day day) {
    Quantity quoted = day.sizingPrice(fixing);
    return pair(day).convention() == 1 ? quoted : Quantity.ONE.dividedBy(quoted).carried();
  }

  /** The conversion day that is still not made good at today's close, if there is one. */
  private static @Nullable LocalDate postponedSince(
      @Nullable LocalDate pending, Quote fixing, Day day) {
    LocalDate due = pending == null && day.index.convertsOn(day.date) ? day.date : pending;
    if (due == null) {
      return null;
    }
    boolean possible = publicationDays(day).isOpen(day.date) && !Flag.DISRUPTED.in(fixing.flags());
    if (pending != null || !possible) {
      day.raise(Flag.DEFERRED_TRADE.bit());
      day.trace.note(
          () ->
              "The conversion of "
                  + due
                  + (possible
                      ? " is made today."
                      : " is postponed: there is no undisrupted fixing today."));
    }
    return possible ? null : due;
  }

  private static List<Need> needs(@Nullable LocalDate postponed, Day day) {
    if (postponed == null) {
      return day.needs();
    }
    Calendar days = publicationDays(day);
    LocalDate fifth = days.plus(postponed, LONGEST_POSTPONEMENT);
    // An estimate is of no use on a day that cannot convert.
    LocalDate due = day.date.isAfter(fifth) && !days.isOpen(day.date) ? days.next(day.date) : fifth;
    List<Need> needs = new ArrayList<>(day.needs());
    needs.add(new Need(Need.Kind.FX_ESTIMATE, day.index.id(), pair(day).series(), postponed, due));
    return needs;
  }

  private static Calendar publicationDays(Day day) {
    return day.index.calendar().and(day.rules.calendars().get(pair(day).calendar()));
  }

  private static CurrencyPair pair(Day day) {
    return day.rules.pair(
        ((Terms.FxConverted) day.definition.terms()).underlyingCurrency(),
        day.definition.currency());
  }
}
