package dev.reckoner.domain.methodology;

import dev.reckoner.domain.calculation.Recalculation;
import dev.reckoner.domain.calculation.Snapshot;
import dev.reckoner.domain.calculation.Track;
import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.Schedule;
import dev.reckoner.domain.explain.Trace;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.Manual;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Origin;
import dev.reckoner.domain.number.Quantity;
import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One day's step of a basket of 20 components, and what the exact arithmetic would cost without the
 * fast path.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class StepBenchmark {
  private static final LocalDate START = LocalDate.of(2024, 7, 1);
  private static final LocalDate ORDINARY = LocalDate.of(2024, 7, 31);
  private static final LocalDate REBALANCING = LocalDate.of(2024, 8, 1);

  private final Rulebook rules;
  private final Snapshot snapshot;
  private final Map<String, Track> tracks;

  public StepBenchmark() {
    Random random = new Random(1);
    Origin origin = new Origin("generated", "", "generated", 0, Instant.EPOCH);
    Map<String, BigDecimal> weights = new TreeMap<>();
    Map<String, List<Observation>> prices = new HashMap<>();
    for (int i = 0; i < 20; i++) {
      weights.put("C" + i, new BigDecimal("0.05"));
      prices.put(
          "C" + i,
          daily(
              origin, () -> BigDecimal.valueOf(10_000_000_000L + random.nextInt(200_000_000), 8)));
    }
    prices.put("BILL", daily(origin, () -> new BigDecimal("5.235")));
    rules =
        Rulebook.of(
            List.of(
                new CalendarDefinition("WEEKDAYS", List.of(), List.of()),
                definition(
                    "BASKET",
                    new Terms.Basket(
                        Weighting.Stated.fixed(weights),
                        Schedule.parse("business day 1"),
                        Terms.RebalanceType.PERFECT_HEDGING,
                        1,
                        List.of())),
                definition("TOTAL", new Terms.TotalReturn("C0", "BILL"))));
    snapshot = Snapshot.of(rules, prices, List.of());
    tracks = Recalculation.backTest(snapshot, List.of("BASKET", "TOTAL"), REBALANCING);
  }

  @Benchmark
  public Close basketOnAnOrdinaryDay() {
    return step("BASKET", ORDINARY);
  }

  @Benchmark
  public Close basketOnARebalancingDate() {
    return step("BASKET", REBALANCING);
  }

  @Benchmark
  public Close totalReturn() {
    return step("TOTAL", ORDINARY);
  }

  /** What a level near a tie costs. */
  @Benchmark
  public BigDecimal basketInExactArithmetic() {
    Close previous = tracks.get("BASKET").onOrBefore(ORDINARY.minusDays(1));
    Day day = day("BASKET", ORDINARY);
    Quantity gain =
        Position.broughtForward(previous, previous.position.ids, day).gainSince(previous, day);
    return day.definition.rounding().apply(previous.price().plus(gain).exact());
  }

  private Close step(String id, LocalDate date) {
    return day(id, date).close(tracks.get(id).onOrBefore(date.minusDays(1)));
  }

  private Day day(String id, LocalDate date) {
    return new Day(
        rules.index(id),
        date,
        rules,
        snapshot.market(id, date),
        (component, on) -> null,
        null,
        Trace.OFF);
  }

  private static List<Observation> daily(Origin origin, Supplier<BigDecimal> value) {
    return START
        .datesUntil(REBALANCING.plusDays(1))
        .map(date -> new Observation(date, value.get(), origin, 0))
        .toList();
  }

  private static Definition definition(String id, Terms terms) {
    return new Definition(
        id,
        Fact.ALWAYS,
        id,
        Manual.COMPOSITE,
        "WEEKDAYS",
        "USD",
        START,
        new BigDecimal("100"),
        Rounding.parse("8 decimals"),
        null,
        DisruptionTerms.DEFAULT,
        terms);
  }
}
