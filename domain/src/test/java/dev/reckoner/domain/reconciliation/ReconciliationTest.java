package dev.reckoner.domain.reconciliation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class ReconciliationTest {
  private static final LocalDate DAY = LocalDate.of(2024, 4, 24);

  private final TwoAgents world = new TwoAgents(1);
  private final String held = world.ours.rules().index("B2").components().iterator().next();

  @Test
  void aWrongLevelBreaksOneDayAndNoSingleDayProvesAPrice() {
    Map<String, NavigableMap<LocalDate, BigDecimal>> levels = only("B2");
    levels.get("B2").merge(TwoAgents.END, new BigDecimal("0.01"), BigDecimal::add);

    Findings findings = world.against(levels).explain();

    assertThat(findings.breaks())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.days()).containsExactly(TwoAgents.END);
              assertThat(found.cause()).isEqualTo(Cause.UNEXPLAINED);
              assertThat(found.detail()).contains("no more than the numbers that were solved");
            });
    assertThat(findings.indices().get(0).days())
        .filteredOn(ComparedDay::breaks)
        .singleElement()
        .satisfies(
            day ->
                assertThat(day.theirs().subtract(day.ours()))
                    .isCloseTo(new BigDecimal("0.01"), Offset.offset(new BigDecimal("1e-7"))));
  }

  @Test
  void aToleranceExcusesWhatIsWithinIt() {
    Map<String, NavigableMap<LocalDate, BigDecimal>> levels = only("B2");
    levels
        .get("B2")
        .compute(TwoAgents.END, (day, level) -> level.multiply(new BigDecimal("1.0001")));

    assertThat(
            new Reconciliation(world.ours.snapshot(), levels, new BigDecimal("1.01"), null, null)
                .compare()
                .breaks())
        .isEmpty();
    assertThat(
            new Reconciliation(world.ours.snapshot(), levels, new BigDecimal("0.99"), null, null)
                .compare()
                .breaks())
        .hasSize(1);
  }

  @Test
  void everySeriesThatWouldDoIsNamed() {
    world.theirs.values.get(held).merge(DAY, BigDecimal.ONE, BigDecimal::add);

    assertThat(world.against(only("B2")).explain().breaks())
        .singleElement()
        .satisfies(
            found ->
                assertThat(found.subject())
                    .isEqualTo(String.join(", ", world.ours.rules().index("B2").components())));
  }

  @Test
  void twoPricesOfOneSeriesAreOneBreak() {
    LocalDate earlier = LocalDate.of(2024, 2, 27);
    world.theirs.values.get("CLJ2024").merge(earlier, BigDecimal.ONE, BigDecimal::add);
    world.theirs.values.get("CLJ2024").merge(earlier.minusDays(7), BigDecimal.ONE, BigDecimal::add);
    world.theirs.values.get("CLM2024").merge(DAY, BigDecimal.ONE, BigDecimal::add);

    assertThat(world.against(only("OIL")).explain().breaks())
        .extracting(found -> found.subject() + " " + found.days().size())
        .containsExactly("CLJ2024 4", "CLM2024 2");
  }

  @Test
  void twoCausesAreToldApartAndThePriceIsGiven() {
    BigDecimal price =
        world.theirs.values.get("CLM2024").merge(DAY, BigDecimal.ONE, BigDecimal::add);
    new Plants(world).plant(Cause.SIZING);

    List<Break> breaks = world.against(world.published()).explain().breaks();

    assertThat(breaks).extracting(Break::cause).containsExactly(Cause.SIZING, Cause.INPUT);
    assertThat(breaks.get(1).mend()).isEqualTo(DAY + ",CLM2024," + price);
  }

  @Test
  void aFeeIsNeverGivenACauseHoweverFewTheDigits() {
    for (int decimals = 2; decimals <= 5; decimals++) {
      int scale = decimals;
      Map<String, NavigableMap<LocalDate, BigDecimal>> levels = only("B2");
      levels
          .get("B2")
          .replaceAll(
              (day, level) ->
                  level
                      .multiply(
                          BigDecimal.valueOf(
                              Math.pow(0.99, ChronoUnit.DAYS.between(TwoAgents.START, day) / 90.0)))
                      .setScale(scale, RoundingMode.HALF_UP));

      assertThat(world.against(levels).explain().breaks())
          .as("%d decimals", decimals)
          .extracting(Break::cause)
          .containsExactly(Cause.UNEXPLAINED);
    }
  }

  @Test
  void onlyTheDaysAskedForAreCompared() {
    world.theirs.values.get("CLM2024").merge(DAY, BigDecimal.ONE, BigDecimal::add);

    Findings later =
        new Reconciliation(
                world.ours.snapshot(),
                world.published(),
                BigDecimal.ZERO,
                DAY.plusDays(2),
                DAY.plusDays(5))
            .explain();

    assertThat(later.breaks()).isEmpty();
    assertThat(later.indices())
        .allSatisfy(
            index ->
                assertThat(index.days())
                    .extracting(ComparedDay::date)
                    .containsExactly(DAY.plusDays(2), DAY.plusDays(5)));
  }

  @Test
  void aFewMonthsOfDataAreComparedOnceTheReplayHasSettled() {
    LocalDate day = LocalDate.of(2024, 7, 24);
    world.theirs.values.get("CLU2024").merge(day, BigDecimal.ONE, BigDecimal::add);
    world.ours.values.values().forEach(series -> series.headMap(LocalDate.of(2024, 4, 1)).clear());

    Findings findings = world.against(world.published()).explain();

    assertThat(findings.indices())
        .allSatisfy(
            index ->
                assertThat(index.days().get(0).date())
                    .isBetween(LocalDate.of(2024, 4, 2), LocalDate.of(2024, 6, 5)));
    assertThat(findings.breaks())
        .extracting(found -> found.index() + " " + found.subject() + " " + found.firstDate())
        .containsExactly("OIL CLU2024 " + day);
  }

  @Test
  void whatCannotBeComparedSaysWhatToBring() {
    Map<String, NavigableMap<LocalDate, BigDecimal>> levels = only("B2");
    levels.put("B1", world.published().get("OIL"));
    levels.put("B3", new TreeMap<>(Map.of(LocalDate.of(2023, 5, 2), BigDecimal.TEN)));
    levels.put("OIL", new TreeMap<>(Map.of(DAY, BigDecimal.ZERO)));
    Map<String, String> why = new HashMap<>();
    world
        .against(levels)
        .explain()
        .indices()
        .forEach(index -> why.put(index.index(), index.whyNot()));

    assertThat(why.get("B1")).contains("check the pair");
    assertThat(why.get("B2")).isNull();
    assertThat(why.get("B3")).contains("no day in common", "from 2024-01-08 on");
    assertThat(why.get("OIL")).contains("2024-04-24 is not above zero");

    Map<String, NavigableMap<LocalDate, BigDecimal>> basket = only("B2");
    world.ours.values.get(held).headMap(LocalDate.of(2024, 7, 22)).clear();
    assertThat(world.against(basket).explain().indices().get(0).whyNot())
        .contains("too little data", "the values of its inputs from 2024-06-");
  }

  private Map<String, NavigableMap<LocalDate, BigDecimal>> only(String id) {
    return new TreeMap<>(Map.of(id, world.published().get(id)));
  }
}
