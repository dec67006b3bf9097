package dev.reckoner.domain.edition;

import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.Holiday;
import dev.reckoner.domain.calendar.Schedule;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Manual;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.market.Composition;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.DisruptionEvent;
import dev.reckoner.domain.market.Funding;
import dev.reckoner.domain.market.PriceLimit;
import dev.reckoner.domain.market.SeriesEntry;
import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What chance would seldom reach. Frozen: see {@link FrozenWorlds}. */
final class EdgeWorlds {
  private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

  private EdgeWorlds() {}

  /** Each index holds a price's worth, so its second level is the price, rounded. */
  static World ties() {
    World world = until(8);
    List<String> prices =
        List.of(
            "100.005",
            "100.015",
            "100.00005",
            "100.00025",
            "100.000000005",
            "100.000000025",
            "100.5",
            "99.999995",
            "99.9999949",
            "99.99996",
            "999.99995",
            "1000.00004",
            "1.0000005",
            "0.99999995",
            "0.12345665",
            "0.005",
            "0.004",
            "12345665",
            "99999995",
            // A tie is seen at 26 digits, and not at 25 or 27.
            "100.00499999999999999999999",
            "100.004999999999999999999995",
            "100.004999999999999999999985",
            "100.0049999999999",
            "100.0050000000001");
    int count = 0;
    for (String price : prices) {
      String whole = "P" + count++;
      String thirds = whole + "X";
      series(world, whole, "100 " + price);
      series(world, thirds, "300 " + new BigDecimal(price).multiply(BigDecimal.valueOf(3)));
      for (String rounding :
          List.of("0 decimals", "2 decimals", "8 decimals", "7 significant", "3 significant")) {
        define(
            world,
            "I" + count++,
            "USD",
            0,
            rounding,
            basket(whole, Terms.RebalanceType.PERFECT_WEIGHT));
        define(
            world,
            "I" + count++,
            "USD",
            0,
            rounding,
            basket(thirds, Terms.RebalanceType.PERFECT_WEIGHT));
      }
    }
    return world;
  }

  /** Each methodology on prices and rates that are zero, negative, absent or not yet started. */
  static World stops() {
    World world = until(8);
    world.add(
        new Funding("USD", "RATE", "WEEK", 360, 1, null),
        new Funding("EUR", "RATE", "WEEK", 360, 1, null),
        new Funding("GBP", "NOTHING", "WEEK", 365, 1, null),
        new Funding("CHF", "RATE", "WEEK", 360, 1, null),
        new CurrencyPair("USD", "EUR", "SPOT", -1, "WEEK"),
        new CurrencyPair("USD", "GBP", "SPOT", -1, "WEEK"),
        new CurrencyPair("USD", "CHF", "ZG2024", 1, "WEEK"),
        new PriceLimit(MONDAY, "GOOD", BigDecimal.ZERO),
        new Composition(MONDAY, "HOLLOW", Map.of("LG2024", BigDecimal.ONE)),
        new DisruptionEvent(MONDAY, "HOLLOW", DisruptionEvent.Kind.HEDGING));
    series(world, "RATE", "5");
    series(world, "DEAR", "395 395 396");
    series(world, "SPOT", "1.1 1.2 1.15 1.1 1.12 1.13 1.2");
    series(world, "GOOD", "50 51 51 53 54 54 56");
    series(world, "HOLLOW", "50 51 52 53 54 55 56");
    series(world, "ZG2024", "50 51 52 53 0 55 56");
    series(world, "MG2024", "50 51 52 53 54 0 56");
    series(world, "NG2024", "50 51 -5 53 54 55 56");
    series(world, "BG2024", "-50 -51 -49 -53 -54 -55 -56");
    series(world, "OG2024", "0 51 52 53 54 55 56");
    series(world, "LG2024", "- - 52 53 54 55 56");
    define(world, "YOUNG", "USD", 2, "8 decimals", new Terms.TotalReturn("GOOD", "RATE"));
    define(
        world,
        "OLDER",
        "USD",
        0,
        "8 decimals",
        basket("YOUNG", Terms.RebalanceType.PERFECT_WEIGHT));
    define(
        world,
        "WAITS",
        "USD",
        1,
        "8 decimals",
        basket("YOUNG", Terms.RebalanceType.PERFECT_HEDGING));
    Schedule monday = Schedule.parse("monday");
    int count = 0;
    for (String id :
        List.of(
            "GOOD", "HOLLOW", "NOTHING", "ZG2024", "MG2024", "NG2024", "BG2024", "OG2024",
            "LG2024")) {
      List<Terms> all =
          new ArrayList<>(
              List.of(
                  basket(id, Terms.RebalanceType.PERFECT_WEIGHT),
                  basket(id, Terms.RebalanceType.PERFECT_HEDGING),
                  new Terms.Futures(
                      id.substring(0, 1), Collections.nCopies(12, "G"), 0, 1, 1, Map.of())));
      List.of("RATE", "DEAR", "NOTHING").forEach(rate -> all.add(new Terms.TotalReturn(id, rate)));
      for (int start = 0; start < 2; start++) {
        for (Terms terms : all) {
          define(world, "I" + count++, "USD", start, "8 decimals", terms);
          // So that the day after a level of zero is reached too.
          String adjusted = "I" + count++;
          define(world, adjusted, "USD", start, "8 decimals", terms);
          world.add(new Intervention.LevelAdjustment(adjusted, MONDAY.plusDays(4), BigDecimal.TEN));
        }
        for (String currency : List.of("EUR", "GBP", "CHF")) {
          define(
              world,
              "I" + count++,
              currency,
              start,
              "8 decimals",
              new Terms.FxConverted(id, "USD", monday, monday, List.of()));
        }
      }
    }
    return world;
  }

  /** An index that holds nothing, so that its closes are the business days of 130 years. */
  static World holidays() {
    World world = new World(LocalDate.of(2110, 12, 31));
    world.add(
        new CalendarDefinition(
            "WEEK",
            List.of(),
            List.of(
                new Holiday.Fixed(Month.JANUARY, 1, Holiday.Weekend.NEAREST_WEEKDAY, 1950),
                new Holiday.Fixed(Month.FEBRUARY, 29, Holiday.Weekend.LOST, 1950),
                new Holiday.Fixed(Month.JUNE, 19, Holiday.Weekend.SUNDAY_TO_MONDAY, 2022),
                new Holiday.Fixed(Month.JULY, 4, Holiday.Weekend.NEXT_MONDAY, 1950),
                new Holiday.Fixed(Month.DECEMBER, 31, Holiday.Weekend.TWO_DAYS_LATER, 2040),
                new Holiday.NthWeekday(4, DayOfWeek.THURSDAY, Month.NOVEMBER, 1950),
                new Holiday.NthWeekday(-1, DayOfWeek.MONDAY, Month.MAY, 1998),
                new Holiday.Easter(-2, 1950),
                new Holiday.Easter(1, 2000))));
    Terms nothing =
        new Terms.Basket(
            Weighting.Stated.fixed(Map.of("A", BigDecimal.ZERO)),
            Schedule.parse("last business day"),
            Terms.RebalanceType.PERFECT_WEIGHT,
            1,
            List.of());
    define(world, "I", "USD", -7 * 52 * 44, "0 decimals", nothing);
    return world;
  }

  /**
   * I is frozen in A, which it is no longer due to hold, until a substitution on Wednesday. Its
   * parent rebalances that day, and must still see that lead is disrupted.
   */
  static World release() {
    World world = until(11);
    world.add(
        new SeriesEntry("A", "Lead", null),
        new SeriesEntry("B", "Lead", null),
        new Intervention.WeightAdjustment("I", MONDAY.plusDays(7), Map.of("C", BigDecimal.ONE)),
        new Intervention.Substitution("I", MONDAY.plusDays(9), "A", "C"));
    for (int day = 7; day <= 11; day++) {
      world.add(new DisruptionEvent(MONDAY.plusDays(day), "A", DisruptionEvent.Kind.SUSPENDED));
    }
    series(world, "A", "50 51 52 53 54 55 56 57 58 59");
    series(world, "B", "50 48 46 44 42 40 38 36 34 32");
    series(world, "C", "50 53 50 53 50 53 50 53 50 53");
    define(world, "I", "USD", 0, "8 decimals", basket("A", Terms.RebalanceType.PERFECT_WEIGHT));
    Weighting both =
        Weighting.Stated.fixed(Map.of("I", BigDecimal.ONE, "B", new BigDecimal("0.5")));
    define(
        world,
        "P",
        "USD",
        0,
        "8 decimals",
        new Terms.Basket(
            both, Schedule.parse("wednesday"), Terms.RebalanceType.PERFECT_WEIGHT, 1, List.of()));
    return world;
  }

  /** A determination for a holder alone, and an FX index whose underlying changes while frozen. */
  static World freezes() {
    World world = until(11);
    world.add(
        new Funding("USD", "RATE", "WEEK", 360, 1, null),
        new Funding("EUR", "RATE", "WEEK", 360, 1, null),
        new CurrencyPair("USD", "EUR", "SPOT", -1, "WEEK"),
        new Intervention.WeightAdjustment("P", MONDAY.plusDays(7), Map.of("I", BigDecimal.TEN)),
        new Determination(
            Determination.Kind.PRICE,
            "A",
            MONDAY.plusDays(9),
            new BigDecimal("56.5"),
            List.of("P"),
            "agent-1",
            "quotes"));
    for (int day = 7; day <= 11; day++) {
      world.add(new DisruptionEvent(MONDAY.plusDays(day), "A", DisruptionEvent.Kind.SUSPENDED));
    }
    series(world, "A", "50 51 52 53 54 55 56 57 58 59");
    series(world, "B", "50 48 46 44 42 40 38 36 34 32");
    series(world, "RATE", "3");
    series(world, "SPOT", "1.1 1.2 1.1 1.2 1.1 1.2 1.1 1.2 1.1 1.2");
    define(world, "I", "USD", 0, "8 decimals", basket("A", Terms.RebalanceType.PERFECT_WEIGHT));
    define(world, "P", "USD", 0, "8 decimals", basket("I", Terms.RebalanceType.PERFECT_WEIGHT));
    Schedule weekly = Schedule.parse("monday");
    define(
        world,
        "X",
        "EUR",
        0,
        "8 decimals",
        new Terms.FxConverted("A", "USD", weekly, weekly, List.of()));
    world.add(
        definition(
                "X",
                "EUR",
                0,
                "8 decimals",
                new Terms.FxConverted("B", "USD", weekly, weekly, List.of()))
            .from(MONDAY.plusDays(8)));
    return world;
  }

  /** A hold that ends on ordinary days, a withdrawn history, a pinned level, and stray rows. */
  static World strays() {
    World world = until(4);
    world.correctedFrom = MONDAY.plusDays(2);
    series(world, "HELD", "50 51 52 53 54");
    IntStream.of(1, 3).forEach(day -> world.correct("HELD", MONDAY.plusDays(day), BigDecimal.TEN));
    world.value("GONE", MONDAY, BigDecimal.TEN, "manual");
    world.value("GONE", MONDAY.plusDays(4), BigDecimal.TEN, "manual");
    world.correct("GONE", MONDAY, null);
    world.pinned.put("OF-HELD", Map.of(MONDAY.plusDays(1), new BigDecimal("101.5")));
    // A vendor's rows under the id of a calculated index are not its levels.
    series(world, "OF-HELD", "7 8 9 10 11");
    // The only later row of a root, and rows at and beyond the ends of all calendars.
    List<String> held = new ArrayList<>(List.of("HELD", "GONE", "OF-HELD"));
    for (int year : List.of(2025, 2199, 2200)) {
      held.add("Y" + year + "G2024");
      series(world, "Y" + year + "G2024", "50");
      world.value("Y" + year + "H2024", LocalDate.of(year, 1, 2), BigDecimal.TEN, "first");
    }
    held.add("OLD");
    world.add(new SeriesEntry("OLD", "Old", "WEEK"));
    world.value("OLD", LocalDate.of(1950, 1, 3), BigDecimal.TEN, "first");
    series(world, "OLD", "- 11 12");
    held.forEach(
        id ->
            define(
                world,
                "OF-" + id,
                "USD",
                0,
                "8 decimals",
                basket(id, Terms.RebalanceType.PERFECT_WEIGHT)));
    // Days that share a slot in the caches of bill rates.
    for (int start : List.of(-2 * 8192, 0)) {
      String id = "T" + start;
      define(world, id, "USD", start, "8 decimals", new Terms.TotalReturn("FLAT", "BILL"));
      world.add(new Intervention.Cessation(id, MONDAY.plusDays(start + 5)));
      world.value("BILL", MONDAY.plusDays(start), BigDecimal.valueOf(start == 0 ? 5 : 2), "first");
      IntStream.range(start, start + 5)
          .forEach(day -> world.value("FLAT", MONDAY.plusDays(day), BigDecimal.TEN, "first"));
    }
    return world;
  }

  private static World until(int day) {
    World world = new World(MONDAY.plusDays(day));
    world.add(new CalendarDefinition("WEEK", List.of(), List.of()));
    return world;
  }

  /** A value for each weekday from the first; "-" is none. */
  private static void series(World world, String id, String values) {
    String[] words = values.split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      if (!words[i].equals("-")) {
        world.value(id, MONDAY.plusDays(i + i / 5 * 2L), new BigDecimal(words[i]), "first");
      }
    }
  }

  private static Terms basket(String component, Terms.RebalanceType type) {
    return new Terms.Basket(
        Weighting.Stated.fixed(Map.of(component, BigDecimal.ONE)),
        Schedule.parse("monday"),
        type,
        1,
        List.of());
  }

  private static void define(
      World world, String id, String currency, int start, String rounding, Terms terms) {
    world.add(definition(id, currency, start, rounding, terms));
  }

  private static Definition definition(
      String id, String currency, int start, String rounding, Terms terms) {
    return new Definition(
        id,
        Fact.ALWAYS,
        id,
        Manual.COMPOSITE,
        "WEEK",
        currency,
        MONDAY.plusDays(start),
        BigDecimal.valueOf(100),
        Rounding.parse(rounding),
        null,
        new DisruptionTerms(
            DisruptionTerms.Regime.FIVE_DAY, DisruptionTerms.Resumption.AT_CLOSE, true),
        terms);
  }
}
