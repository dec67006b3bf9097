package dev.reckoner.domain.calculation;

import static dev.reckoner.domain.calculation.Sketch.amounts;
import static dev.reckoner.domain.calculation.Sketch.day;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.calendar.Schedule;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.CoreSet;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Universe;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.market.DisruptionEvent;
import dev.reckoner.domain.market.Obstacle;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BasketTest {
  private final Sketch sketch = new Sketch();

  @Test
  void nothingIsHeldBeforeTheFirstRebalancingDate() {
    sketch.basket("I", "A 1.5 B -0.5").from(4, "100");
    sketch.series("A", "-*3 90 95 100 110").series("B", "-*3 40 45 50 54");

    assertThat(sketch.levels("I", 4, 9)).isEqualTo("100 100 100 111");
  }

  @Test
  void theRoundedLevelIsWhatTheNextDayUses() {
    sketch.basket("I", "A 1").rounded("0 decimals");

    assertThat(sketch.series("A", "100 100.4 100.8 101.3").levels("I", 1, 4))
        .isEqualTo("100 100 100 101");
  }

  @Test
  void aRebalancingOverSeveralDaysIsEndedByTheNextOne() {
    basket(Weighting.Stated.fixed(amounts("A 1")), "monday", 10);
    sketch.series("A", "100*7");

    assertThat(sketch.leaves("I", 1)).isEqualTo("A 0.1");
    assertThat(sketch.leaves("I", 5)).isEqualTo("A 0.5");
    assertThat(sketch.leaves("I", 9)).isEqualTo("A 0.6");
  }

  @Test
  void aHolidayOfAnAlsoOpenCalendarMovesTheRebalancingAndItsSizingDay() {
    sketch.calendar("EUA").series("A", "100*8 125 200");
    sketch.index(
        "I",
        new Terms.Basket(
            Weighting.Stated.fixed(amounts("A 1")),
            Schedule.parse("business day 9"),
            Terms.RebalanceType.PERFECT_HEDGING,
            1,
            List.of("EUA")));
    assertThat(sketch.leaves("I", 11)).isEqualTo("A 1");

    sketch.with(new CalendarException("EUA", day(11), false));

    assertThat(sketch.leaves("I", 11)).isEmpty();
    assertThat(sketch.leaves("I", 12)).isEqualTo("A 0.8");
  }

  @Test
  void datedWeightsWaitForARebalancingDateAndSoDoesTheirData() {
    basket(
        new Weighting.Stated(Map.of(Fact.ALWAYS, amounts("A 1"), day(3), amounts("B 1"))),
        "monday",
        1);
    sketch.series("A", "100 100 100 110 110 120").series("B", "-*5 60 66");

    assertThat(sketch.levels("I", 3, 9)).isEqualTo("100 110 110 120 132");
    assertThat(sketch.flags("I", 4)).isEmpty();
  }

  @Test
  void aNewCoreSetChangesTheWeightsFromItsFirstRebalancingDate() {
    sketch.with(
        new Universe(
            "u",
            Stream.of("A", "B", "C")
                .map(id -> new Universe.Commodity(id, "sector " + id, id, null))
                .toList()),
        new CoreSet("u", Fact.ALWAYS, List.of("A", "B")),
        new CoreSet("u", day(2), List.of("A", "B", "C")));
    basket(new Weighting.Heavy("u", Universe.Curve.F0, "A", new BigDecimal("0.4")), "monday", 1);
    sketch.series("A", "100*6").series("B", "100*6").series("C", "100*6");

    assertThat(sketch.leaves("I", 5)).isEqualTo("A 0.4 B 0.6");
    assertThat(sketch.leaves("I", 8)).isEqualTo("A 0.4 B 0.3 C 0.3");
  }

  @Test
  void aSubstituteTakesTheValueAndThenTheWeight() {
    sketch.basket("I", "A 0.5 B 0.5");
    sketch
        .with(new Intervention.Substitution("I", day(3), "A", "C"))
        .series("A", "100 100 120")
        .series("B", "100*6")
        .series("C", "- - 30 35*3");

    assertThat(sketch.leaves("I", 3)).isEqualTo("B 0.5 C 2");
    assertThat(sketch.levels("I", 3, 4)).isEqualTo("110 120");
    assertThat(sketch.leaves("I", 8)).isEqualTo("B 0.6 C 1.714286");
  }

  @Test
  void aSubstitutionEndsTheFreezeOfAComponentThatWillNeverTradeAgain() {
    sketch.basket("I", "A 0.5 B 0.5");
    sketch
        .series("A", "100*5")
        .event("A", DisruptionEvent.Kind.NO_SETTLEMENT, 8, 9)
        .series("B", "100*5 140*3")
        .series("C", "-*6 30 33");

    sketch.with(new Intervention.Substitution("I", day(9), "A", "C"));

    assertThat(sketch.leaves("I", 9)).isEqualTo("B 0.428571 C 2");
    assertThat(sketch.levels("I", 9, 10)).isEqualTo("120 126");
  }

  @Test
  void adjustedWeightsAreTradedThatDayAndThenLast() {
    sketch.basket("I", "A 0.5 B 0.5");
    sketch
        .with(new Intervention.WeightAdjustment("I", day(3), amounts("A 0.25 B 0.75")))
        .series("A", "100*6")
        .series("B", "100*6");

    assertThat(sketch.leaves("I", 2)).isEqualTo("A 0.5 B 0.5");
    assertThat(sketch.leaves("I", 3)).isEqualTo("A 0.25 B 0.75").isEqualTo(sketch.leaves("I", 8));
  }

  @Test
  void anAdjustedLevelIsWhatTheIndexGoesOnFrom() {
    sketch.basket("I", "A 1");
    sketch
        .with(new Intervention.LevelAdjustment("I", day(2), new BigDecimal("90")))
        .series("A", "100 105 107");

    assertThat(sketch.levels("I", 2, 3)).isEqualTo("90 92");
    assertThat(sketch.flags("I", 2)).isEqualTo("adjusted");
  }

  @Test
  void aNegativePriceIsUsedAndAPriceOfZeroSizesNothing() {
    sketch.basket("I", "A 0.1");
    sketch.series("A", "10 -10 0 5 5 0");

    assertThat(sketch.levels("I", 2, 8)).isEqualTo("80 90 95 95");
    assertThat(sketch.track("I", 8).obstacles())
        .singleElement()
        .satisfies(why -> assertThat(why.message()).contains("2024-01-08", "price of zero"));
  }

  @Test
  void aSuspendedOrCeasedComponentBlocksItsHolder() {
    sketch.basket("I", "A 1");
    sketch.basket("ABOVE", "I 1");
    sketch
        .series("A", "100*5")
        .with(new Intervention.Suspension("I", day(3), "regulatory event", false));
    assertThat(sketch.track("ABOVE", 5).obstacles())
        .extracting(Obstacle::kind)
        .containsExactly(Obstacle.Kind.SUSPENDED);

    sketch.with(
        new Intervention.Suspension("I", day(3), "regulatory event", true),
        new Intervention.Cessation("I", day(5)));
    assertThat(sketch.levels("I", 1, 5)).isEqualTo("100 100 100 100");
    assertThat(sketch.track("ABOVE", 5).obstacles())
        .extracting(Obstacle::kind)
        .containsExactly(Obstacle.Kind.STOPPED);
  }

  @Test
  void aComponentOnAnotherCalendarStandsStillOnItsHoliday() {
    sketch.calendar("OTHER", 3).basket("I", "A 1").on("OTHER");
    sketch.basket("ABOVE", "I 1");

    assertThat(sketch.series("A", "100 101 102 103").levels("ABOVE", 2, 4))
        .isEqualTo("101 101 103");
    assertThat(sketch.flags("ABOVE", 3)).isEqualTo("carried-price");
  }

  @Test
  void totalReturnUsesTheAuctionStrictlyBeforeAndCalendarDays() {
    sketch.index("TR", new Terms.TotalReturn("ER", "BILL")).from(5, "100");
    sketch.series("ER", "-*4 200 202 202").series("BILL", "5 -*4 -1");

    double monday = 100 * (1.01 + Math.pow(1 - 91 / 360.0 * 0.05, -3 / 91.0) - 1);
    double tuesday = monday * Math.pow(1 + 91 / 360.0 * 0.01, -1 / 91.0);
    assertThat(sketch.close("TR", 8).level().doubleValue()).isBetween(monday - 1e-8, monday + 1e-8);
    assertThat(sketch.close("TR", 9).level().doubleValue())
        .isBetween(tuesday - 2e-8, tuesday + 2e-8);
  }

  @Test
  void aNewYearHasItsOwnPrices() {
    sketch.basket("I", "A 1");
    assertThat(sketch.series("A", "100*262 110").levels("I", 366, 367)).isEqualTo("100 110");
  }

  @Test
  void aCalculatedComponentIsUsedThoughAVendorSuppliesItToo() {
    sketch.basket("I", "A 1");
    sketch.basket("ABOVE", "I 1");
    assertThat(sketch.series("A", "100 110").series("I", "100 999").levels("ABOVE", 2, 2))
        .isEqualTo("110");
  }

  @Test
  void theSubstituteOfWhatIsNotHeldNeedsNoPrice() {
    sketch.basket("I", "A 1");
    sketch.series("A", "100 110").with(new Intervention.Substitution("I", day(2), "B", "C"));
    assertThat(sketch.levels("I", 2, 2)).isEqualTo("110");
  }

  @Test
  void aSubstitutionEndsTheFreezesOfTheOutgoingIndexsLeaves() {
    sketch.basket("X", "A 1");
    sketch.basket("I", "X 1");
    sketch
        .series("A", "100*7")
        .series("C", "50*7")
        .limitUp("A", 8, 9)
        .with(new Intervention.Substitution("I", day(9), "X", "C"));
    assertThat(sketch.leaves("I", 9)).isEqualTo("C 2");
  }

  @Test
  void aSubstitutionEndsTheFreezeOfAComponentThatCouldNotBeSold() {
    basket(
        new Weighting.Stated(Map.of(Fact.ALWAYS, amounts("A 1"), day(8), amounts("B 1"))),
        "monday",
        1);
    sketch
        .series("A", "100*7")
        .series("B", "50*7")
        .limitUp("A", 8, 9)
        .with(new Intervention.Substitution("I", day(9), "A", "B"));
    assertThat(sketch.leaves("I", 9)).isEqualTo("B 2");
  }

  private void basket(Weighting weighting, String schedule, int days) {
    sketch.index(
        "I",
        new Terms.Basket(
            weighting,
            Schedule.parse(schedule),
            Terms.RebalanceType.PERFECT_WEIGHT,
            days,
            List.of()));
  }
}
