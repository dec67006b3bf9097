package dev.reckoner.domain.calculation;

import static dev.reckoner.domain.calculation.Sketch.day;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.calendar.Schedule;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Funding;
import dev.reckoner.domain.market.SeriesEntry;
import dev.reckoner.domain.methodology.Close;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/**
 * Prices move for two weeks, which leaves gains, cash and freezes, and then stand still, with no
 * interest. A version that moves a level after that has changed what the index's state means.
 */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class LaterVersionPropertiesTest {
  private static final int LAST_MOVE = 12;
  private static final int LAST_DAY = 45;
  private static final List<String> CURRENCIES = List.of("USD", "EUR", "GBP");
  private static final List<String> SUPPLIED = List.of("A", "B", "C", "CLH2024");
  private static final List<String> TYPES =
      List.of("basket", "total-return", "fx-converted", "futures");

  @Property(tries = 60, seed = "1")
  void noVersionThatIsAcceptedMovesALevelOnFlatPrices(@ForAll long seed) {
    Random random = new Random(seed);
    Sketch sketch = market(random);
    for (String type : TYPES) {
      sketch.with(definition(type, random));
    }
    Rulebook rules = sketch.rules();

    for (String id : TYPES) {
      Definition first = rules.index(id).versions().get(0);
      int accepted = 0;
      for (int i = 0; i < 12; i++) {
        Definition other = definition(random.nextInt(8) == 0 ? pick(random, TYPES) : id, random);
        // Index holidays may put off the last move by a few days.
        LocalDate from = day(LAST_MOVE + 7 + random.nextInt(15));
        int odds = i < 6 ? 10 : 4;
        Definition later = mix(first, other, () -> random.nextInt(odds) == 0).from(from);
        Optional<Rulebook> changed = accept(rules, later);
        if (changed.isPresent()) {
          accepted++;
          assertFlat(sketch.snapshot(changed.get()), first, later);
        }
      }
      assertThat(accepted).isPositive();
    }
  }

  private static void assertFlat(Snapshot snapshot, Definition first, Definition later) {
    Track track =
        Recalculation.backTest(snapshot, List.of(later.id()), day(LAST_DAY)).get(later.id());
    assertThat(track.obstacles()).as("%s after %s", later, first).isEmpty();
    BigDecimal level =
        later.rounding().apply(track.onOrBefore(later.effectiveFrom().minusDays(1)).level());
    assertThat(track.closes())
        .filteredOn(close -> !close.date().isBefore(later.effectiveFrom()))
        .extracting(Close::level)
        .as("%s after %s", later, first)
        .containsOnly(level);
  }

  private static Optional<Rulebook> accept(Rulebook rules, Definition later) {
    try {
      return Optional.of(rules.with(List.of(later), Map.of()));
    } catch (Refusal refused) {
      return Optional.empty();
    }
  }

  /**
   * A copy of a record with some fields from another. It goes by reflection, so that a key that is
   * added later is tried as well.
   */
  @SuppressWarnings("unchecked") // It builds an instance of the class of its argument.
  private static <T> T mix(T own, T other, BooleanSupplier changes) {
    RecordComponent[] keys = own.getClass().getRecordComponents();
    Object[] values = new Object[keys.length];
    try {
      for (int i = 0; i < keys.length; i++) {
        Object kept = keys[i].getAccessor().invoke(own);
        Object offered = keys[i].getAccessor().invoke(other);
        boolean nested =
            (kept instanceof Terms || kept instanceof DisruptionTerms)
                && kept.getClass() == offered.getClass();
        values[i] =
            nested
                ? mix(kept, offered, changes)
                : !keys[i].getName().equals("id") && changes.getAsBoolean() ? offered : kept;
      }
      Class<?>[] types = Arrays.stream(keys).map(RecordComponent::getType).toArray(Class<?>[]::new);
      return (T) own.getClass().getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot copy " + own, e);
    }
  }

  private static Sketch market(Random random) {
    Sketch sketch = new Sketch().calendar("OTHER", 9, 22, 23, 31);
    sketch.with(new SeriesEntry("A", "Lead", null), new SeriesEntry("B", "Lead", "OTHER"));
    List<String> series = new ArrayList<>(List.of("A", "B", "C"));
    for (String root : List.of("CL", "NG")) {
      Stream.of("G", "H", "J", "K", "M").forEach(month -> series.add(root + month + "2024"));
    }
    for (String base : CURRENCIES) {
      sketch.with(new Funding(base, "ZERO", "WEEK", 360, 1, null));
      // Each pair exists, so that no change of currency is refused only for the want of one.
      for (String target : CURRENCIES) {
        series.add(base + target);
        sketch.with(
            new CurrencyPair(base, target, base + target, pick(random, List.of(1, -1)), "WEEK"));
      }
    }
    for (String id : series) {
      int price = 500 + random.nextInt(1000);
      for (int day = 1; day <= LAST_DAY; day++) {
        price += day <= LAST_MOVE ? random.nextInt(21) - 10 : 0;
        sketch.value(id, day(day), BigDecimal.valueOf(price, 1));
      }
      if (random.nextInt(3) == 0) {
        int first = 8 + random.nextInt(20);
        sketch.limitUp(id, IntStream.range(first, first + 15).toArray());
      }
    }
    sketch.basket("BELOW", "A 0.5 B 0.25 C 0.25");
    return sketch.value("ZERO", day(-3), BigDecimal.ZERO).value("NIL", day(-3), BigDecimal.ZERO);
  }

  private static Definition definition(String type, Random random) {
    String currency = pick(random, CURRENCIES);
    return new Sketch()
        .index(type, terms(type, currency, random))
        .on(pick(random, List.of("WEEK", "OTHER")))
        .in(currency)
        .from(1 + random.nextInt(3), pick(random, List.of("100", "250")))
        .live(1 + random.nextInt(LAST_DAY))
        .rounded(pick(random, List.of("8 decimals", "7 significant", "2 decimals")))
        .under(
            new DisruptionTerms(
                pick(random, List.of(DisruptionTerms.Regime.values())),
                pick(random, List.of(DisruptionTerms.Resumption.values())),
                random.nextBoolean()))
        .definition();
  }

  private static Terms terms(String type, String currency, Random random) {
    String underlyingCurrency = type.equals("fx-converted") ? pick(random, CURRENCIES) : currency;
    String held =
        underlyingCurrency.equals("USD") && random.nextBoolean() ? "BELOW" : pick(random, SUPPLIED);
    List<String> alsoOpen = pick(random, List.of(List.of(), List.of("OTHER")));
    return switch (type) {
      case "basket" ->
          new Terms.Basket(
              Weighting.Stated.fixed(
                  Sketch.amounts(held + " 0.7 " + pick(random, SUPPLIED) + " -0.2")),
              schedule(random),
              pick(random, List.of(Terms.RebalanceType.values())),
              pick(random, List.of(1, 3, 7)),
              alsoOpen);
      case "total-return" -> new Terms.TotalReturn(held, pick(random, List.of("ZERO", "NIL")));
      case "fx-converted" ->
          new Terms.FxConverted(
              held, underlyingCurrency, schedule(random), schedule(random), alsoOpen);
      default ->
          new Terms.Futures(
              pick(random, List.of("CL", "NG")),
              List.of(
                  pick(random, List.of("G H J K M N Q U V X Z F+", "H H K K M N U U Z Z Z H+"))
                      .split(" ", -1)),
              random.nextInt(2),
              1 + random.nextInt(15),
              1 + random.nextInt(8),
              random.nextBoolean() ? Map.of() : Map.of(YearMonth.of(2024, 2), "CLM2024"));
    };
  }

  private static Schedule schedule(Random random) {
    return Schedule.parse(
        pick(random, List.of("monday", "thursday", "business day 3", "last business day")));
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
