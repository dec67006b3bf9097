package dev.reckoner.domain.reconciliation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.calculation.Recalculation;
import dev.reckoner.domain.calculation.Snapshot;
import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.calendar.Schedule;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.market.Contract;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Funding;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Origin;
import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A seeded world with an index of each methodology, which two agents calculate. Theirs begins as a
 * copy of ours.
 */
final class TwoAgents {
  static final LocalDate START = LocalDate.of(2024, 1, 8);
  static final LocalDate END = LocalDate.of(2024, 7, 31);
  static final List<String> SUPPLIED = List.of("GOLD", "CORN", "ZINC", "HOGS", "COCOA");
  static final List<String> BASKETS = List.of("B1", "B2", "B3");

  /** One agent's rules and data. */
  static final class Side {
    final Map<String, Definition> definitions = new LinkedHashMap<>();
    final List<Fact> facts = new ArrayList<>();
    final Map<String, NavigableMap<LocalDate, BigDecimal>> values = new TreeMap<>();

    Rulebook rules() {
      return Rulebook.recorded(
          Stream.concat(definitions.values().stream(), facts.stream())
              .filter(Rule.class::isInstance)
              .map(Rule.class::cast)
              .toList());
    }

    Snapshot snapshot() {
      Origin origin = new Origin("prices.csv", "", "vendor", 0, Instant.EPOCH);
      Map<String, List<Observation>> observed = new HashMap<>();
      values.forEach(
          (id, dated) ->
              observed.put(
                  id,
                  dated.entrySet().stream()
                      .map(each -> new Observation(each.getKey(), each.getValue(), origin, 1))
                      .toList()));
      return Snapshot.of(
          rules(), observed, facts.stream().filter(fact -> !(fact instanceof Rule)).toList());
    }

    void amend(String id, UnaryOperator<Definition> change) {
      definitions.compute(id, (key, old) -> change.apply(old));
    }

    void amendDuring(String id, Span days, UnaryOperator<Definition> change) {
      facts.add(change.apply(definitions.get(id)).from(days.from()));
      facts.add(definitions.get(id).from(days.to().plusDays(1)));
    }
  }

  final Random random;
  final Side ours = new Side();
  final Side theirs = new Side();

  TwoAgents(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    ours.facts.addAll(
        List.of(
            new CalendarDefinition("WEEK", List.of(), List.of()),
            new CalendarException("WEEK", LocalDate.of(2024, 5, 27), false),
            new Funding("USD", "FED", "WEEK", 360, 0, null),
            new Funding("EUR", "ESTR", "WEEK", 360, 0, null),
            new CurrencyPair("USD", "EUR", "EURUSD", -1, "WEEK")));
    SUPPLIED.forEach(id -> walk(id, 20 + random.nextInt(200), 0.015, 4));
    walk("EURUSD", 1.1, 0.004, 4);
    List.of("FED", "ESTR", "BILL").forEach(id -> walk(id, 4, 0.005, 3));
    ours.values.get("BILL").keySet().removeIf(day -> day.getDayOfWeek() != DayOfWeek.MONDAY);
    walk("SPOT", 70, 0.02, 4);
    for (int month = 1; month <= 12; month++) {
      String contract = new Contract("CL", YearMonth.of(2024, month)).series();
      walk(contract, 1, 0.002, 6);
      ours.values
          .get(contract)
          .replaceAll(
              (day, basis) ->
                  basis
                      .multiply(ours.values.get("SPOT").get(day))
                      .setScale(2, RoundingMode.HALF_UP));
    }
    for (String id : BASKETS) {
      List<String> held = new ArrayList<>(SUPPLIED);
      Collections.shuffle(held, random);
      define(
          id,
          "USD",
          basket(
              held.subList(0, 3),
              id.equals("B3")
                  ? Schedule.parse(pick(List.of("monday", "thursday", "last business day")))
                  : new Schedule.BusinessDay(3 + random.nextInt(10)),
              id.equals("B3") ? 1 : pick(List.of(1, 1, 3))));
    }
    define(
        "OIL",
        "USD",
        new Terms.Futures(
            "CL",
            List.of("G", "H", "J", "K", "M", "N", "Q", "U", "V", "X", "Z", "F+"),
            0,
            3 + random.nextInt(5),
            3 + random.nextInt(3),
            Map.of()));
    define("PARENT", "USD", basket(List.of("B1", "OIL"), new Schedule.BusinessDay(15), 1));
    define("TOTAL", "USD", new Terms.TotalReturn("B2", "BILL"));
    define(
        "EURO",
        "EUR",
        new Terms.FxConverted(
            "B3", "USD", new Schedule.BusinessDay(9), new Schedule.LastBusinessDay(), List.of()));
    theirs.definitions.putAll(ours.definitions);
    theirs.facts.addAll(ours.facts);
    ours.values.forEach((id, dated) -> theirs.values.put(id, new TreeMap<>(dated)));
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A business day from March to June that passes a test. */
  LocalDate day(Predicate<LocalDate> wanted) {
    Calendar calendar = ours.rules().calendars().get("WEEK");
    return pick(
        LocalDate.of(2024, 3, 1)
            .datesUntil(LocalDate.of(2024, 6, 29))
            .filter(calendar::isOpen)
            .filter(wanted)
            .toList());
  }

  /** What they publish. */
  Map<String, NavigableMap<LocalDate, BigDecimal>> published() {
    Map<String, NavigableMap<LocalDate, BigDecimal>> levels = new TreeMap<>();
    Recalculation.backTest(theirs.snapshot(), List.copyOf(theirs.definitions.keySet()), END)
        .forEach(
            (id, track) -> {
              assertThat(track.obstacles()).isEmpty();
              track
                  .closes()
                  .forEach(
                      close ->
                          levels
                              .computeIfAbsent(id, key -> new TreeMap<>())
                              .put(close.date(), close.level()));
            });
    return levels;
  }

  Reconciliation against(Map<String, NavigableMap<LocalDate, BigDecimal>> levels) {
    return new Reconciliation(ours.snapshot(), levels, BigDecimal.ZERO, null, null);
  }

  private Terms basket(List<String> components, Schedule schedule, int days) {
    Map<String, BigDecimal> weights = new TreeMap<>();
    components.forEach(
        id ->
            weights.put(
                id, BigDecimal.valueOf(random.nextInt(6) == 0 ? -25 : 15 + random.nextInt(50), 2)));
    return new Terms.Basket(
        Weighting.Stated.fixed(weights),
        schedule,
        pick(List.of(Terms.RebalanceType.values())),
        days,
        List.of());
  }

  private void define(String id, String currency, Terms terms) {
    ours.definitions.put(
        id,
        new Definition(
            id,
            Fact.ALWAYS,
            id,
            terms.usualManual(),
            "WEEK",
            currency,
            START,
            BigDecimal.valueOf(100),
            Rounding.parse(pick(List.of("8 decimals", "10 significant"))),
            null,
            DisruptionTerms.DEFAULT,
            terms));
  }

  private void walk(String id, double from, double volatility, int decimals) {
    double value = from;
    for (LocalDate day = START.minusWeeks(2); !day.isAfter(END); day = day.plusDays(1)) {
      if (!Calendar.isWeekend(day)) {
        value *= Math.exp(volatility * random.nextGaussian());
        ours.values
            .computeIfAbsent(id, key -> new TreeMap<>())
            .put(day, BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
      }
    }
  }
}
