package dev.reckoner.domain.edition;

import dev.reckoner.domain.calendar.Schedule;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.CoreSet;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Manual;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Universe;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The indices of a seeded world, and the acts on them. Frozen: see {@link FrozenWorlds}. */
final class SeededIndices {
  private static final List<String> COMMODITIES =
      List.of("Lead", "Tin", "Corn", "Oats", "Gas", "Hogs");

  private final World world;
  private final Dice dice;
  private final SeededMarket market;

  /** Few for each index, so that its versions, weights and acts often share a date. */
  private List<LocalDate> eventful = List.of();

  SeededIndices(World world, Dice dice, SeededMarket market) {
    this.world = world;
    this.dice = dice;
    this.market = market;
  }

  /** Every methodology, each built on those before it. */
  void nested() {
    universe();
    List<String> pool = new ArrayList<>(SeededMarket.PLAIN);
    pool.addAll(SeededMarket.COMPOSED);
    pool.addAll(List.of(market.contract("CL", 1), market.contract("NG", 2)));
    for (int i = 0; i < 3; i++) {
      pool.add(define("F" + i, "USD", 0, this::futures));
    }
    for (int i = 0; i < 3; i++) {
      pool.add(basket("R" + i, "USD", 0, this::rule, SeededMarket.PLAIN));
    }
    for (int i = 0; i < 5; i++) {
      List<String> below = List.copyOf(pool.subList(i < 2 ? 0 : 10, pool.size()));
      pool.add(basket("I" + i, "USD", 0, () -> stated(below), below));
      if (i % 2 == 0) {
        List<String> newest = List.copyOf(pool.subList(pool.size() - 3, pool.size()));
        pool.add(define("T" + i, "USD", 0, () -> totalReturn(newest)));
      }
    }
    List<String> euros =
        List.of(
            define("X0", "EUR", 0, () -> converted(pool, "USD")),
            define("X1", "EUR", 0, () -> converted(pool, "USD")));
    define("X2", "GBP", dice.between(0, 4), () -> converted(pool, "USD"));
    List<String> above = List.of(basket("EURO", "EUR", 0, () -> stated(euros), euros), "X0");
    basket("TOP", "EUR", dice.between(0, 4), () -> stated(above), above);
    define("BACK", "USD", dice.between(0, 4), () -> converted(above, "EUR"));
  }

  /** Indices that each read little, so that one wait does not hide the next. */
  void apart() {
    List<String> series = new ArrayList<>(SeededMarket.PLAIN);
    series.addAll(SeededMarket.COMPOSED);
    SeededMarket.ROOTS.forEach(root -> series.add(market.contract(root, 1)));
    for (int i = 0; i < series.size(); i++) {
      List<String> one = List.of(series.get(i));
      String id = basket("I" + i, "USD", 0, () -> stated(one), series);
      basket(
          "J" + i,
          "USD",
          dice.between(0, 4),
          () -> stated(List.of(dice.oneOf(id, one.get(0)))),
          one);
    }
    for (int i = 0; i < 3; i++) {
      define("F" + i, "USD", dice.between(0, 4), this::futures);
      define("T" + i, "USD", dice.between(0, 4), () -> totalReturn(series));
      define("X" + i, dice.oneOf("EUR", "GBP"), 0, () -> converted(series, "USD"));
    }
  }

  private String define(String id, String currency, int start, Supplier<Terms> terms) {
    LocalDate day = dice.pick(market.troubled);
    eventful = List.of(day, day.plusDays(dice.between(1, 4)), dice.someDay());
    String calendar = dice.pick(SeededMarket.CALENDARS);
    BigDecimal level = new BigDecimal(dice.oneOf("100", "100", "99.5", "1000", "1.25"));
    for (int version = 0, count = dice.oneOf(1, 1, 2, 3); version < count; version++) {
      world.add(
          new Definition(
              id,
              version == 0 ? Fact.ALWAYS : dice.pick(eventful),
              id,
              Manual.COMPOSITE,
              calendar,
              currency,
              dice.day(start),
              level,
              Rounding.parse(
                  dice.oneOf(
                      "8 decimals",
                      "7 significant",
                      "15 decimals",
                      "15 significant",
                      "3 decimals")),
              null,
              new DisruptionTerms(
                  dice.oneOf(DisruptionTerms.Regime.FIVE_DAY, DisruptionTerms.Regime.LONGSTOP),
                  dice.oneOf(
                      DisruptionTerms.Resumption.AT_CLOSE, DisruptionTerms.Resumption.LITERAL),
                  !dice.oneIn(3)),
              terms.get()));
    }
    if (dice.oneIn(8)) {
      BigDecimal adjusted = level.multiply(dice.decimal(900_000_000, 1_100_000_000, 9));
      world.add(new Intervention.LevelAdjustment(id, dice.pick(eventful), adjusted));
    }
    // Late, as each ends every index above it too.
    LocalDate late = dice.day(dice.days - dice.between(0, 8));
    if (dice.oneIn(20)) {
      world.add(new Intervention.Suspension(id, late, "event", dice.oneIn(2)));
    } else if (dice.oneIn(30)) {
      world.add(
          new Intervention.Cessation(id, late), new Intervention.Cessation(id, late.minusDays(2)));
    }
    return id;
  }

  private String basket(
      String id, String currency, int start, Supplier<Weighting> weighting, List<String> pool) {
    define(
        id,
        currency,
        start,
        () ->
            new Terms.Basket(
                weighting.get(),
                schedule(),
                dice.oneOf(Terms.RebalanceType.PERFECT_WEIGHT, Terms.RebalanceType.PERFECT_HEDGING),
                dice.oneOf(1, 1, 2, 3, 7),
                alsoOpen()));
    for (int i = dice.oneOf(0, 0, 2, 4); i > 0; i--) {
      String outgoing = dice.pick(pool);
      String incoming = dice.pick(pool);
      if (!outgoing.equals(incoming)) {
        world.add(new Intervention.Substitution(id, dice.pick(eventful), outgoing, incoming));
      }
    }
    if (dice.oneIn(3)) {
      world.add(new Intervention.WeightAdjustment(id, dice.pick(eventful), weights(pool)));
    }
    return id;
  }

  private Weighting stated(List<String> pool) {
    Map<LocalDate, Map<String, BigDecimal>> sets = new TreeMap<>();
    sets.put(Fact.ALWAYS, weights(pool));
    if (dice.oneIn(2)) {
      sets.put(dice.pick(eventful), weights(pool));
    }
    return new Weighting.Stated(sets);
  }

  private Map<String, BigDecimal> weights(List<String> pool) {
    Map<String, BigDecimal> weights = new TreeMap<>();
    for (int i = 0; i < 4; i++) {
      weights.put(dice.pick(pool), dice.decimal(-5, 12, 0).multiply(new BigDecimal("0.05")));
    }
    return weights;
  }

  private void universe() {
    world.add(
        new Universe(
            "ALL",
            List.of(
                new Universe.Commodity("Lead", "Metals", "A", "A3"),
                new Universe.Commodity("Tin", "Metals", "B", "B3"),
                new Universe.Commodity("Corn", "Grains", "C", "C3"),
                new Universe.Commodity("Oats", "Grains", "D", "V"),
                new Universe.Commodity("Gas", null, "E", "E3"),
                new Universe.Commodity("Hogs", null, "G", "W"))));
    for (LocalDate from : List.of(Fact.ALWAYS, dice.someDay())) {
      // With two outside all groups, no rule is left with nothing. One may be named twice.
      List<String> core = new ArrayList<>(List.of("Gas", "hogs"));
      IntStream.range(0, 4).forEach(i -> core.add(dice.pick(COMMODITIES)));
      world.add(new CoreSet("ALL", from, core));
    }
  }

  private Weighting rule() {
    Universe.Curve curve = dice.oneOf(Universe.Curve.F0, Universe.Curve.F3);
    String target = dice.pick(COMMODITIES);
    BigDecimal weight = dice.decimal(15, 40, 2);
    List<String> excluded = dice.oneOf(List.of(), List.of("metals"), List.of("Metals", "Grains"));
    return dice.oneOf(
        new Weighting.Capped("ALL", curve, target, weight, excluded),
        new Weighting.Capped("ALL", curve, null, weight, excluded),
        new Weighting.Heavy("ALL", curve, target, weight),
        new Weighting.ExSector("ALL", dice.oneOf("Metals", "grains")));
  }

  private Terms futures() {
    String root = dice.pick(SeededMarket.ROOTS);
    return new Terms.Futures(
        root,
        List.of(dice.oneOf("G H J K M N Q U V X Z F+", "H H K K N N U U Z Z Z H+").split(" ", -1)),
        dice.oneOf(0, 0, 1, 2),
        dice.between(1, 12),
        dice.oneOf(1, 2, 3, 5, 15),
        dice.oneIn(3)
            ? Map.of(YearMonth.from(dice.someDay()), market.contract(root, 6))
            : Map.of());
  }

  private Terms totalReturn(List<String> pool) {
    return new Terms.TotalReturn(dice.pick(pool), dice.oneOf("BILL", "NOTE"));
  }

  private Terms converted(List<String> pool, String currency) {
    return new Terms.FxConverted(dice.pick(pool), currency, schedule(), schedule(), alsoOpen());
  }

  private Schedule schedule() {
    return Schedule.parse(
        dice.oneOf(
            "monday",
            "monday",
            dice.oneOf("tuesday", "wednesday", "thursday", "friday"),
            "business day " + dice.between(1, 23),
            "last business day"));
  }

  private List<String> alsoOpen() {
    return dice.oneOf(List.of(), List.of(), List.of("AWAY"), List.of("EURO", "HOME"));
  }
}
