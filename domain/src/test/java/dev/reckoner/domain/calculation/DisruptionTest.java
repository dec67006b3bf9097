package dev.reckoner.domain.calculation;

import static dev.reckoner.domain.calculation.Sketch.amounts;
import static dev.reckoner.domain.calculation.Sketch.day;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.disruption.Need;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.market.Composition;
import dev.reckoner.domain.market.ContractDates;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.DisruptionEvent;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.PriceLimit;
import dev.reckoner.domain.market.SeriesEntry;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The basket I holds half a unit of A until Monday the 8th, when it stands at 120 and is due to
 * hold 0.6. A then rises by 10 a day, so a day's move shows which of the two earned it.
 */
class DisruptionTest {
  private static final String RISING = "100*6 110 120 130 140 150 160 170";
  private static final int[] SEVEN_DAYS = {8, 9, 10, 11, 12, 15, 16};

  private final Sketch sketch = new Sketch().series("B", "100*5 140*8");
  private final Sketch.Plan basket = sketch.basket("I", "A 0.5 B 0.5");

  @ParameterizedTest
  @CsvSource({
    "AT_CLOSE, 5,   126 132 138",
    "AT_CLOSE, 9,   126 132 138",
    "AT_CLOSE, 8,   125 131 137",
    "AT_CLOSE, 8 9, 125 130 136",
    "AT_CLOSE, 8 10, 125 131 137",
    "LITERAL,  8,   126 132 138",
    "LITERAL,  8 9, 125 131 137"
  })
  void aDisruptedRebalancingIsDeferred(
      DisruptionTerms.Resumption resumption, String days, String levels) {
    basket.under(new DisruptionTerms(DisruptionTerms.Regime.FIVE_DAY, resumption, true));
    sketch
        .series("A", RISING)
        .limitUp("A", Arrays.stream(days.split(" ", -1)).mapToInt(Integer::parseInt).toArray());

    assertThat(sketch.levels("I", 9, 11)).isEqualTo(levels);
  }

  @Test
  void onlyTheDisruptedCommodityFreezesAndEachDaySaysSo() {
    sketch.series("A", RISING).limitUp("A", 8);

    assertThat(sketch.leaves("I", 8)).isEqualTo("A 0.5 B 0.428571");
    assertThat(IntStream.of(5, 8, 9, 10).mapToObj(day -> sketch.flags("I", day)))
        .containsExactly("", "disrupted deferred-trade", "deferred-trade", "");
  }

  @Test
  void aComponentThatIsDisruptedOnTheStartDateIsFrozenAtZero() {
    assertThat(sketch.series("A", "100 110 120").limitUp("A", 1).levels("I", 2, 3))
        .isEqualTo("100 105");
  }

  @ParameterizedTest
  @CsvSource({"true, A 0.5 B 0.5", "false, A 0.5 B 0.428571"})
  void linkedDisruptionTakesTheWholeCommodity(boolean linked, String held) {
    basket.under(
        new DisruptionTerms(
            DisruptionTerms.Regime.FIVE_DAY, DisruptionTerms.Resumption.AT_CLOSE, linked));
    sketch
        .with(new SeriesEntry("A", "Lead", null), new SeriesEntry("B", "Lead", null))
        .series("A", RISING)
        .limitUp("A", 8);

    assertThat(sketch.leaves("I", 8)).isEqualTo(held);
  }

  @Test
  void anEventOnTheCommodityCountsAndOneOnASeriesThatIsNotHeldDoesNot() {
    sketch
        .with(new SeriesEntry("A", "Lead", null), new SeriesEntry("A3", "Lead", null))
        .series("A", RISING)
        .limitUp("A3", 8);
    assertThat(sketch.levels("I", 9, 9)).isEqualTo("126");

    assertThat(sketch.limitUp("lead", 8).levels("I", 9, 9)).isEqualTo("125");
  }

  @Test
  void aMissingPriceIsCarried() {
    assertThat(sketch.series("A", "100*5 - - 120 130").levels("I", 8, 11))
        .isEqualTo("120 120 130 136");
    assertThat(sketch.flags("I", 9)).isEqualTo("disrupted carried-price deferred-trade");
  }

  @ParameterizedTest
  @CsvSource({
    "NO_SETTLEMENT, 120",
    "PRICE_SOURCE, 120",
    "LIMIT_PRICE, ''",
    "SUSPENDED, ''",
    "HEDGING, ''"
  })
  void onlySomeEventsSayThatNoPriceWillCome(DisruptionEvent.Kind kind, String level) {
    assertThat(sketch.series("A", "100*5").event("A", kind, 8).levels("I", 8, 8)).isEqualTo(level);
  }

  @Test
  void aClosedExchangeIsDisruptedAndNotWaitedFor() {
    sketch.calendar("LME", 8).with(new SeriesEntry("A", "Lead", "LME")).series("A", "100*5");

    assertThat(sketch.leaves("I", 8)).isEqualTo("A 0.5 B 0.428571");
    assertThat(sketch.track("I", 9).obstacles())
        .extracting(Obstacle::kind)
        .containsExactly(Obstacle.Kind.LATE);
  }

  @ParameterizedTest
  @CsvSource({"104.99, false", "105, true", "95.00, true", "105.01, false"})
  void aLimitPriceIsAMoveOfExactlyTheLimit(String price, boolean disrupted) {
    sketch.with(new PriceLimit(day(1), "A", new BigDecimal("5"))).series("A", "100*5 " + price);

    assertThat(sketch.close("I", 8).deferral().isEmpty()).isEqualTo(!disrupted);
  }

  @Test
  void afterFiveDaysAPriceIsDueAndALaterRebalancingDoesNotRestartTheCount() {
    sketch.series("A", RISING).limitUp("A", SEVEN_DAYS);

    assertThat(sketch.close("I", 15).needs())
        .containsExactly(new Need(Need.Kind.PRICE, "I", "A", day(8), day(16)));
    assertThat(sketch.flags("I", 15)).doesNotContain("undetermined");
    assertThat(sketch.flags("I", 16)).contains("undetermined");
    assertThat(sketch.levels("I", 15, 17)).isEqualTo("145 150 155");
  }

  @Test
  void aDeterminedPriceIsUsedAndTheTradeIsDoneAtIt() {
    sketch
        .series("A", "100*6 110*4 160 170 180")
        .limitUp("A", SEVEN_DAYS)
        .determine(Determination.Kind.PRICE, "A", 16, "164", "I");
    sketch.basket("UNBOUND", "A 0.5 B 0.5");

    // The rebalancing of the 15th set the target to 150 × 0.5 / 160 = 0.46875.
    assertThat(sketch.levels("I", 15, 17)).isEqualTo("150 152 159.5");
    assertThat(sketch.levels("UNBOUND", 15, 17)).isEqualTo("150 155 160");
    assertThat(sketch.flags("I", 16)).isEqualTo("deferred-trade determined-price");
  }

  @Test
  void theLongstopDateCompletesTheTrade() {
    basket.under(Sketch.LONGSTOP);
    sketch.series("A", RISING).limitUp("A", SEVEN_DAYS);
    assertThat(sketch.close("I", 16).needs())
        .containsExactly(new Need(Need.Kind.LONGSTOP_DATE, "I", "A", day(8), null));

    sketch.determine(Determination.Kind.LONGSTOP_DATE, "A", 10, null);

    assertThat(sketch.levels("I", 9, 11)).isEqualTo("125 130 136");
    assertThat(sketch.close("I", 10).needs())
        .extracting(Need::kind)
        .containsExactly(Need.Kind.ADJUSTMENT_EVENT);
  }

  @ParameterizedTest
  @CsvSource({"10, 1", "9, 0"})
  void anAdjustmentEventOpensWithNoTradeDeferredIfTheDisruptionLastsToTheLongstopDate(
      int lastDisrupted, int events) {
    basket.under(Sketch.LONGSTOP);
    sketch
        .series("A", RISING)
        .limitUp("A", 9, lastDisrupted)
        .determine(Determination.Kind.LONGSTOP_DATE, "A", 10, null);

    assertThat(sketch.close("I", 10).needs()).hasSize(events);
  }

  @ParameterizedTest
  @CsvSource({
    "LONGSTOP, 11, 31, 125 130 136",
    "LONGSTOP, 31, 10, 125 131 137",
    "FIVE_DAY, 11, 31, 125 130 135"
  })
  void aLongstopTradeCompletesTheDayBeforeExpiryOrFirstNotice(
      DisruptionTerms.Regime regime, int expiry, int firstNotice, String levels) {
    sketch
        .basket("J", "CLG2024 0.5 B 0.5")
        .under(new DisruptionTerms(regime, DisruptionTerms.Resumption.AT_CLOSE, true));
    sketch
        .series("CLG2024", RISING)
        .limitUp("CL", SEVEN_DAYS)
        .with(new ContractDates("CLG2024", day(expiry), day(firstNotice)));

    assertThat(sketch.levels("J", 9, 11)).isEqualTo(levels);
  }

  @Test
  void aParentFreezesWhatItsComponentReallyHeld() {
    sketch.basket("ABOVE", "I 2");
    sketch.series("A", RISING).limitUp("A", 8);

    // ABOVE is 140, and due to hold 7/3 of I. It keeps its 2 × 0.5 of A.
    assertThat(sketch.leaves("ABOVE", 8)).isEqualTo("A 1 B 1");
    assertThat(sketch.levels("ABOVE", 8, 10)).isEqualTo("140 150 164");
  }

  @Test
  void aVendorsCompositionGivesTheLeavesAndTheyStayFrozenWhileItRolls() {
    sketch.with(
        new Composition(day(1), "A", amounts("CLG2024 2")),
        new Composition(day(9), "A", amounts("CLH2024 2")));
    sketch
        .series("A", "100*6 110 130 150")
        .series("CLG2024", "50*6 55 56 57")
        .series("CLH2024", "50*6 55 65 75")
        .limitUp("CLG2024", 8, 9);

    assertThat(sketch.leaves("I", 9)).isEqualTo("B 0.428571 CLG2024 1");
    assertThat(sketch.levels("I", 9, 11)).isEqualTo("125 126 138");
  }

  @Test
  void aPriceIsNeededOnlyForTheDisruptedLeafOfACommodity() {
    sketch
        .with(new SeriesEntry("A", "Lead", null), new SeriesEntry("B", "Lead", null))
        .series("A", RISING)
        .limitUp("A", 8);
    assertThat(sketch.close("I", 8).needs()).extracting(Need::subject).containsExactly("A");
  }

  @ParameterizedTest
  @CsvSource({"5, 1", "10, 0"})
  void aLongstopDateIsAskedForUnlessOneIsStillToCome(int longstop, int needs) {
    basket.under(Sketch.LONGSTOP);
    sketch
        .series("A", RISING)
        .limitUp("A", 8)
        .determine(Determination.Kind.LONGSTOP_DATE, "A", longstop, null);
    assertThat(sketch.close("I", 8).needs()).hasSize(needs);
  }
}
