package dev.reckoner.domain.calculation;

import static dev.reckoner.domain.calculation.Sketch.day;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.disruption.Need;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.DisruptionEvent;
import dev.reckoner.domain.market.Funding;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * A sterling version, from reference data alone. It rebalances and converts each Monday. At 2
 * dollars a pound it starts with 2 units of the base index, and Tuesday leaves it 20 dollars.
 */
class FxConversionTest {
  private final Sketch sketch = new Sketch().calendar("FED").calendar("LONDON").calendar("FIX");

  @BeforeEach
  void sterling() {
    sketch.with(
        new Funding("USD", "EFFR", "FED", 360, 1, null),
        new Funding("GBP", "SONIA", "LONDON", 365, 1, null),
        new CurrencyPair("USD", "GBP", "GBPUSD", -1, "FIX"));
    sketch
        .index("I", new Terms.FxConverted("BASE", "USD", Sketch.MONDAY, Sketch.MONDAY, List.of()))
        .in("GBP");
    sketch.series("BASE", "100 110*14");
  }

  @Test
  void cashGrowsInDollarsAndIsFundedInPounds() {
    // Each is a thousandth a day, on its own day count.
    sketch.series("GBPUSD", "2 2 1.6").series("EFFR", "36*3").series("SONIA", "36.5*3");

    // 110 + 20 × (0.625 − 0.5) − 20 × 0.5 × 0.001 + 20 × 0.001 × 0.625
    assertThat(sketch.levels("I", 1, 3)).isEqualTo("100 110 112.5025");
    assertThat(cash(3)).isEqualTo("20.02");
  }

  @Test
  void aPairThatIsQuotedInTheTargetCurrencyIsNotInverted() {
    sketch
        .with(
            new Funding("JPY", "TONA", "WEEK", 365, 1, null),
            new CurrencyPair("USD", "JPY", "USDJPY", 1, "FIX"))
        .series("USDJPY", "100 150");
    sketch
        .index("YEN", new Terms.FxConverted("BASE", "USD", Sketch.MONDAY, Sketch.MONDAY, List.of()))
        .in("JPY");

    assertThat(sketch.levels("YEN", 2, 2)).isEqualTo("115");
  }

  @Test
  void fundingHolidaysChooseTheRates() {
    sketch.with(
        new CalendarException("FED", day(4), false),
        new CalendarException("LONDON", day(4), false));
    sketch
        .series("GBPUSD", "2*5")
        .series("EFFR", "0 0 36 999 999")
        .series("SONIA", "0 36.5 73 999 999");

    // Wednesday pays Tuesday's 0.001 on 10 pounds. Thursday is a holiday: no growth, and Tuesday's
    // rate again. Friday pays Wednesday's 0.002, and earns two days of 0.001.
    assertThat(sketch.levels("I", 3, 5)).isEqualTo("109.99 109.98 109.98");
  }

  @Test
  void aMissingRateIsThatOfTheNearestEarlierFundingDay() {
    sketch.with(new CalendarException("LONDON", day(2), false));
    sketch.series("GBPUSD", "2*4").series("EFFR", "0*4").series("SONIA", "36.5 999");

    assertThat(sketch.levels("I", 3, 4)).isEqualTo("109.99 109.98");
    assertThat(sketch.flags("I", 4)).isEqualTo("stale-rate");
  }

  @Test
  void anEarlierRateStandsInWithItsSpread() {
    sketch.with(
        new Funding(
            "GBP",
            "SONIA",
            "LONDON",
            365,
            1,
            new Funding.Predecessor(day(3), "OLD", new BigDecimal("-0.5"))));
    sketch
        .series("GBPUSD", "2*5")
        .series("EFFR", "0*5")
        .series("OLD", "37 37 999 999")
        .series("SONIA", "999 999 - 73");

    assertThat(sketch.levels("I", 3, 5)).isEqualTo("109.99 109.98 109.96");
  }

  @Test
  void aConversionWithNoFixingMovesAndTheRebalancingDoesNot() {
    withoutInterest("2*5 - 1.6 1");

    assertThat(sketch.leaves("I", 8)).isEqualTo("BASE 2");
    assertThat(List.of(cash(8), cash(9))).containsExactly("20", "0");
    assertThat(sketch.levels("I", 8, 10)).isEqualTo("110 112.5 112.5");
  }

  @Test
  void onTheFifthPublicationDayAnEstimateIsDue() {
    withoutInterest("2*13")
        .with(new CalendarException("FIX", day(10), false))
        .event("GBPUSD", DisruptionEvent.Kind.ILLIQUIDITY, 8, 9, 11, 12, 15, 16, 17);
    assertThat(sketch.close("I", 15).needs())
        .containsExactly(new Need(Need.Kind.FX_ESTIMATE, "I", "GBPUSD", day(8), day(16)));
    assertThat(sketch.flags("I", 16)).contains("undetermined");
    assertThat(cash(17)).isEqualTo("20");

    sketch.determine(Determination.Kind.FX_ESTIMATE, "GBPUSD", 16, "1.6");

    assertThat(sketch.levels("I", 15, 17)).isEqualTo("110 112.5 112.5");
    assertThat(cash(16)).isEqualTo("0");
  }

  @Test
  void noEstimateIsDueOnADayThatCouldNotConvertAnyway() {
    withoutInterest("2*13")
        .with(new CalendarException("FIX", day(16), false))
        .event("GBPUSD", DisruptionEvent.Kind.POLICY, 8, 9, 10, 11, 12, 15);

    assertThat(sketch.close("I", 16).needs()).extracting(Need::dueOn).containsExactly(day(17));
  }

  @Test
  void theDisruptionTermGoesIntoTheCash() {
    sketch
        .index(
            "J", new Terms.FxConverted("LIMITED", "USD", Sketch.MONDAY, Sketch.MONDAY, List.of()))
        .in("GBP");
    withoutInterest("2*4 1*3").series("LIMITED", "100*6 110").limitUp("LIMITED", 8);

    // The old 2 units earn Tuesday's move, and not the 1 that it is due to hold.
    assertThat(sketch.levels("J", 9, 9)).isEqualTo("120");
    assertThat(sketch.close("J", 9).cash().orElseThrow().exact()).isEqualByComparingTo("20");
  }

  @Test
  void toAParentItIsOneLeaf() {
    sketch.basket("ABOVE", "I 0.5").in("GBP");
    withoutInterest("2*7").limitUp("BASE", 8);

    assertThat(sketch.leaves("ABOVE", 8)).isEqualTo("I 0.5");
    assertThat(sketch.leaves("ABOVE", 9)).isEqualTo("I 0.477273");
  }

  private Sketch withoutInterest(String fixings) {
    return sketch.series("GBPUSD", fixings).series("EFFR", "0*15").series("SONIA", "0*15");
  }

  private String cash(int day) {
    return sketch.close("I", day).cash().orElseThrow().exact().stripTrailingZeros().toPlainString();
  }
}
