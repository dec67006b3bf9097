package dev.reckoner.domain.edition;

import static dev.reckoner.domain.edition.Dice.CALM_DAYS;

import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.market.Composition;
import dev.reckoner.domain.market.ContractDates;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.DisruptionEvent;
import dev.reckoner.domain.market.Funding;
import dev.reckoner.domain.market.PriceLimit;
import dev.reckoner.domain.market.SeriesEntry;
import dev.reckoner.domain.market.SuspectValue;
import dev.reckoner.domain.market.VendorOrder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The calendars, prices, rates and events of a seeded world. Frozen: see {@link FrozenWorlds}. */
final class SeededMarket {
  static final List<String> CALENDARS = List.of("WEEK", "HOME", "AWAY", "BOTH");
  static final List<String> PLAIN = List.of("A", "A3", "B", "B3", "C", "C3", "D", "E", "E3", "G");
  static final List<String> COMPOSED = List.of("V", "W");
  static final List<String> ROOTS = List.of("CL", "NG");
  static final String MONTHS = "FGHJKMNQUVXZ";
  private static final int LIMIT_TICKS = 90;
  private static final int CONTRACTS = 9;

  /** Days on which something is disrupted, where a decision or a new version tells most. */
  final List<LocalDate> troubled = new ArrayList<>();

  private final World world;
  private final Dice dice;
  private final boolean ragged;
  private final int gapOdds;

  /** If ragged, many series end early or have a value held, so that indices wait. */
  SeededMarket(World world, Dice dice, boolean ragged) {
    this.world = world;
    this.dice = dice;
    this.ragged = ragged;
    gapOdds = dice.oneOf(15, 60, 1000);
    troubled.add(dice.someDay());
    calendars();
    vendors();
    world.add(
        new SeriesEntry("A", "Lead", null),
        new SeriesEntry("A3", "Lead", null),
        new SeriesEntry("B", "Tin", "AWAY"),
        new SeriesEntry("B3", "Tin", "HOME"),
        new SeriesEntry("E", "Gas", null),
        new SeriesEntry("NG", "Gas", "AWAY"));
    PLAIN.forEach(id -> prices(id, dice.between(5000, 15000)));
    ROOTS.forEach(this::contracts);
    COMPOSED.forEach(this::composed);
    List.of("Lead", "tin", "Gas", "CL", "NG").forEach(this::limitsAndEvents);
    currencies();
    if (dice.oneIn(2)) {
      correction();
    }
  }

  /** The contract that delivers so many months after the world's first. */
  String contract(String root, int months) {
    YearMonth month = YearMonth.from(dice.day(0)).plusMonths(months);
    return root + MONTHS.charAt(month.getMonthValue() - 1) + month.getYear();
  }

  private void calendars() {
    world.add(
        new CalendarDefinition("WEEK", List.of(), List.of()),
        new CalendarDefinition("BOTH", List.of("HOME", "AWAY"), List.of()));
    for (String id : List.of("HOME", "AWAY", "FIX", "EURO", dice.oneIn(4) ? "BANK" : "FED")) {
      world.add(new CalendarDefinition(id, List.of(), List.of()));
      for (int i = 0; i < 2 + dice.days / 20; i++) {
        LocalDate closed =
            dice.oneIn(3) ? dice.day(7 * dice.between(1, dice.days / 7)) : dice.someDay();
        world.add(new CalendarException(id, closed, false));
        if (dice.oneIn(4)) {
          world.add(new CalendarException(dice.oneOf(id, "BOTH"), closed.plusDays(1), false));
        }
      }
    }
    world.add(new CalendarException(dice.oneOf("HOME", "AWAY", "BOTH"), dice.someDay(), true));
  }

  private void vendors() {
    if (dice.oneIn(4)) {
      world.add(new VendorOrder("A", dice.someDay(), List.of(), List.of("third")));
      return;
    }
    LocalDate change = dice.someDay();
    world.add(
        new VendorOrder("*", Fact.ALWAYS, List.of("first", "second"), List.of()),
        new VendorOrder("*", change, List.of("first", "third", "second"), List.of()),
        new VendorOrder(
            dice.oneOf("A", "CL"), change, List.of("second", "first"), List.of("third")),
        new VendorOrder(contract("CL", 2), change, List.of(), List.of("second")));
  }

  private void contracts(String root) {
    for (int i = 1; i <= CONTRACTS; i++) {
      String id = contract(root, i);
      prices(id, dice.between(5000, 7000));
      if (dice.oneIn(2)) {
        world.add(new ContractDates(id, dice.someDay(), dice.oneIn(2) ? null : dice.someDay()));
      }
    }
  }

  private void composed(String id) {
    prices(id, 10000);
    for (int day = dice.oneOf(0, 0, 8); day < dice.days; day += dice.between(1, 20)) {
      Map<String, BigDecimal> units = new TreeMap<>();
      for (int i = dice.between(1, 2); i > 0; i--) {
        units.put(contract(dice.pick(ROOTS), dice.between(1, 4)), dice.decimal(3, 12, 1));
      }
      world.add(new Composition(dice.day(day), id, units));
    }
  }

  /** A walk in ticks, with moves of exactly the limit, and rows on holidays and some weekends. */
  private void prices(String id, int start) {
    int scale = start < 100_000 ? 2 : 5;
    int end = ragged && dice.oneIn(2) ? dice.between(CALM_DAYS, dice.days) : dice.days;
    int ticks = start;
    for (int day = -3; day <= dice.days; day++) {
      LocalDate date = dice.day(day);
      boolean calm = day >= 0 && day < CALM_DAYS;
      boolean weekend = Math.floorMod(day, 7) >= 5;
      if (day > end
          ? dice.oneIn(weekend ? 3 : 9)
          : weekend ? dice.oneIn(6) : calm || !dice.oneIn(gapOdds)) {
        ticks += dice.oneIn(12) ? dice.oneOf(LIMIT_TICKS, -LIMIT_TICKS) : dice.between(-120, 120);
        row(id, date, ticks, scale, calm);
      } else if (day > end && dice.oneIn(3)) {
        world.add(new DisruptionEvent(date, id, eventKind()));
      }
    }
    if (ragged && dice.oneIn(3)) {
      suspect(id);
    }
    if (dice.oneIn(ragged ? 6 : 3)) {
      determine(id, dice.someDay(), BigDecimal.valueOf(ticks, scale));
    }
    if (dice.oneIn(3)) {
      for (LocalDate date : limitsAndEvents(id)) {
        if (dice.oneIn(6)) {
          determine(id, date, BigDecimal.valueOf(ticks, scale));
        }
      }
    }
  }

  private void row(String id, LocalDate date, int ticks, int scale, boolean calm) {
    world.value(id, date, BigDecimal.valueOf(ticks, scale), "first");
    if (!calm && dice.oneIn(ragged ? 5 : 25)) {
      for (int i = dice.between(1, 3); i > 0; i--) {
        world.value(
            id,
            dice.oneIn(8) ? date.minusDays(1) : date,
            dice.oneIn(3) ? null : BigDecimal.valueOf(ticks + dice.between(-9, 9), scale),
            dice.oneOf("first", "first", "second", "second", "third", "manual"));
      }
    }
  }

  private void suspect(String id) {
    LocalDate date = dice.someDay();
    if (dice.oneIn(2)) {
      world.value(id, date, null, "first");
      if (dice.oneIn(2)) {
        world.value(id, date, BigDecimal.TEN, "second");
      }
    }
    SuspectValue.State state =
        dice.oneIn(4)
            ? dice.oneOf(SuspectValue.State.ACCEPTED, SuspectValue.State.REJECTED)
            : SuspectValue.State.HELD;
    world.add(
        new SuspectValue(id, date, "first", BigDecimal.ONE, "prices.csv", "", 1, "jump", state));
  }

  /** Gives the days of a spell of events. */
  private List<LocalDate> limitsAndEvents(String subject) {
    if (dice.oneIn(2)) {
      LocalDate from = dice.oneIn(2) ? dice.day(0) : dice.pick(troubled);
      world.add(
          new PriceLimit(from, subject, BigDecimal.valueOf(dice.oneIn(4) ? 60 : LIMIT_TICKS, 2)),
          new PriceLimit(from.plusDays(dice.between(10, 60)), subject, BigDecimal.ZERO));
    }
    LocalDate first = dice.day(dice.between(0, dice.days));
    List<LocalDate> spell = first.datesUntil(first.plusDays(dice.between(1, 18))).toList();
    DisruptionEvent.Kind kind = eventKind();
    spell.forEach(date -> world.add(new DisruptionEvent(date, subject, kind)));
    spell.stream().filter(date -> !date.isBefore(dice.day(CALM_DAYS))).forEach(troubled::add);
    if (dice.oneIn(2)) {
      world.add(
          determination(
              Determination.Kind.LONGSTOP_DATE, subject, dice.pick(spell), null, bound()));
    }
    return spell;
  }

  private DisruptionEvent.Kind eventKind() {
    return dice.oneOf(
        DisruptionEvent.Kind.LIMIT_PRICE,
        DisruptionEvent.Kind.SUSPENDED,
        DisruptionEvent.Kind.NO_SETTLEMENT,
        DisruptionEvent.Kind.HEDGING,
        DisruptionEvent.Kind.ILLIQUIDITY,
        DisruptionEvent.Kind.PRICE_SOURCE,
        DisruptionEvent.Kind.POLICY);
  }

  /** Often the vendor has no price after it, and sometimes a second one binds other indices. */
  private void determine(String id, LocalDate date, BigDecimal near) {
    Determination.Kind kind =
        id.endsWith("USD") ? Determination.Kind.FX_ESTIMATE : Determination.Kind.PRICE;
    world.add(determination(kind, id, date, near, bound()));
    if (dice.oneIn(2)) {
      world.add(
          determination(
              kind,
              id,
              date.plusDays(dice.between(-1, 1)),
              near.add(near.ulp()),
              List.of("I1", "I4", "X0")));
    }
    if (dice.oneIn(2) && !date.isBefore(dice.day(CALM_DAYS))) {
      date.datesUntil(date.plusDays(3)).forEach(day -> world.value(id, day, null, "first"));
    }
  }

  private List<String> bound() {
    return dice.oneIn(3) ? List.of("I0", "I1", "I2", "F0", "X1") : List.of();
  }

  private static Determination determination(
      Determination.Kind kind,
      String subject,
      LocalDate date,
      BigDecimal value,
      List<String> indices) {
    return new Determination(kind, subject, date, value, indices, "agent", "quotes");
  }

  private void currencies() {
    prices("EURUSD", 110_000);
    prices("GBPUSD", 130_000);
    limitsAndEvents("EURUSD");
    LocalDate succession = dice.someDay();
    world.add(
        new Funding("USD", "FUNDS", dice.oneOf("HOME", "FIX"), 360, dice.between(0, 2), null),
        new Funding("GBP", "FUNDS", "AWAY", 365, dice.between(0, 2), null),
        new Funding(
            "EUR",
            "NEW",
            "EURO",
            360,
            1,
            new Funding.Predecessor(succession, "OLD", new BigDecimal("-0.085"))),
        new CurrencyPair("USD", "EUR", "EURUSD", -1, "FIX"),
        new CurrencyPair("EUR", "USD", "EURUSD", 1, "FIX"),
        new CurrencyPair("USD", "GBP", "GBPUSD", -1, "WEEK"));
    rates("FUNDS", dice.day(-9));
    rates("OLD", dice.day(-9));
    rates("NEW", succession.plusDays(dice.between(-3, 3)));
    auctions("BILL");
    auctions("NOTE");
  }

  /** Some are negative, some missing, and some dated on days that are no funding days. */
  private void rates(String id, LocalDate first) {
    for (LocalDate date = first; !date.isAfter(dice.day(dice.days)); date = date.plusDays(1)) {
      if (date.equals(first) || !dice.oneIn(8)) {
        world.value(id, date, dice.decimal(-80, 600, 2), dice.oneIn(30) ? "second" : "first");
      }
    }
    if (ragged && dice.oneIn(3)) {
      suspect(id);
    }
  }

  private void auctions(String id) {
    for (int monday = -7; monday <= dice.days; monday += 7) {
      if (monday < 0 || !dice.oneIn(5)) {
        world.value(
            id,
            dice.day(monday + dice.oneOf(0, 0, 0, 1, 1, 6)),
            dice.decimal(-50, 6000, 3),
            dice.oneIn(10) ? "second" : "first");
      }
    }
    if (ragged) {
      suspect(id);
    }
  }

  /** Only later days see it, and they measure their moves from the prices that were used. */
  private void correction() {
    world.correctedFrom = dice.pick(troubled);
    for (String id : List.of("A", "B", "C", "V", contract("CL", 2), contract("NG", 3), "EURUSD")) {
      for (int back = 1; back <= 3; back++) {
        world.correct(
            id,
            world.correctedFrom.minusDays(back),
            id.equals("EURUSD") ? dice.decimal(105, 115, 2) : dice.decimal(6000, 9000, 2));
      }
    }
  }
}
