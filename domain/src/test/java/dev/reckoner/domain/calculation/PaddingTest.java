package dev.reckoner.domain.calculation;

import static dev.reckoner.domain.calculation.Sketch.day;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.edition.Edition;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Funding;
import dev.reckoner.domain.market.PriceLimit;
import dev.reckoner.domain.market.SeriesEntry;
import dev.reckoner.domain.market.SuspectValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What edition 2 corrects. The basket I holds one unit of A; the 5th is a Friday. */
class PaddingTest {
  private static final int SATURDAY = 6;

  private final Sketch sketch = new Sketch();
  private final Sketch.Plan basket = sketch.basket("I", "A 1");

  @ParameterizedTest
  @CsvSource({"FIRST, 103 disrupted carried-price", "SECOND, LATE"})
  void aSaturdayRowNoLongerMakesFridaysPriceMissing(Edition edition, String friday) {
    row("A", SATURDAY, "103").series("A", "100 101 102 103").under(edition);

    assertThat(outcome("I", 5)).isEqualTo(friday);
  }

  @ParameterizedTest
  @CsvSource({"FIRST, 106 disrupted carried-price", "SECOND, LATE"})
  void norDoesOneOfAnotherContractOfTheRoot(Edition edition, String friday) {
    sketch.futures("F", "CL", 10, 1, Map.of());
    row("CLZ2024", SATURDAY, "70").series("CLG2024", "50 51 52 53").under(edition);
    assertThat(outcome("F", 5)).isEqualTo(friday);

    row("CLZ2024", 8, "70");
    assertThat(outcome("F", 5)).isEqualTo("106 disrupted carried-price");
  }

  @ParameterizedTest
  @CsvSource({"FIRST, 150", "SECOND, 104"})
  void aWeekendRowIsNeverCarried(Edition edition, String monday) {
    row("A", SATURDAY, "150").series("A", "100*4 104 - 106").under(edition);

    assertThat(sketch.levels("I", 8, 8)).isEqualTo(monday);
  }

  @ParameterizedTest
  @CsvSource({"FIRST, 150 disrupted", "SECOND, 101 disrupted carried-price"})
  void aRowOnItsOwnExchangesHolidayIsNeverUsed(Edition edition, String holiday) {
    sketch.calendar("LME", 3).with(new SeriesEntry("A", "Lead", "LME"));
    sketch.series("A", "100 101 150 103").under(edition);

    assertThat(outcome("I", 3)).isEqualTo(holiday);
  }

  @ParameterizedTest
  @CsvSource({"FIRST, 100 disrupted carried-price", "SECOND, LATE"})
  void norDoesItMakeAnEarlierPriceMissing(Edition edition, String tuesday) {
    sketch.calendar("LME", 3).with(new SeriesEntry("A", "Lead", "LME"));
    sketch.series("A", "100 - 150").under(edition);

    assertThat(outcome("I", 2)).isEqualTo(tuesday);
  }

  @ParameterizedTest
  @EnumSource
  void aSaturdayOnWhichItsExchangeIsOpenIsNoPadding(Edition edition) {
    sketch
        .calendar("LME")
        .with(
            new CalendarException("LME", day(SATURDAY), true), new SeriesEntry("A", "Lead", "LME"));
    row("A", SATURDAY, "150").series("A", "100*5 - 106").under(edition);

    assertThat(sketch.levels("I", 8, 8)).isEqualTo("150");
  }

  @ParameterizedTest
  @CsvSource({"FIRST, 105, false", "FIRST, 107, true", "SECOND, 105, true", "SECOND, 107, false"})
  void aLimitMoveIsMeasuredFromFridayAndNotFromPadding(
      Edition edition, String monday, boolean limit) {
    sketch.with(new PriceLimit(day(1), "A", new BigDecimal("5")));
    row("A", SATURDAY, "102").series("A", "100*5 " + monday).under(edition);

    assertThat(Flag.DISRUPTED.in(sketch.close("I", 8).flags())).isEqualTo(limit);
  }

  @ParameterizedTest
  @CsvSource({"FIRST, 150", "SECOND, 110"})
  void paddingDoesNotEndADeterminedPrice(Edition edition, String monday) {
    sketch.determine(Determination.Kind.PRICE, "A", 5, "110");
    row("A", SATURDAY, "150").series("A", "100*4 - - 106").under(edition);

    assertThat(sketch.levels("I", 5, 8)).isEqualTo("110 " + monday);
  }

  @ParameterizedTest
  @CsvSource({"FIRST, HELD", "SECOND, 101 disrupted carried-price"})
  void nobodyWaitsForAVerdictOnPadding(Edition edition, String holiday) {
    sketch.calendar("LME", 3).with(new SeriesEntry("A", "Lead", "LME"));
    sketch.with(
        new SuspectValue(
            "A", day(3), "vendor", BigDecimal.ONE, "", "", 1, "jump", SuspectValue.State.HELD));
    sketch.series("A", "100 101").under(edition);

    assertThat(outcome("I", 3)).isEqualTo(holiday);
  }

  @ParameterizedTest
  @EnumSource
  void aPriceOnTheIndexsOwnHolidayCanBeCarried(Edition edition) {
    basket.on("HOME");
    sketch.calendar("HOME", 3).series("A", "100 101 150 - 104").under(edition);

    assertThat(outcome("I", 4)).isEqualTo("150 disrupted carried-price");
  }

  @ParameterizedTest
  @CsvSource({"FIRST, I J, false", "SECOND, I J, true", "SECOND, J I, true"})
  void itMakesAnEarlierOneMissingOnlyForAnIndexThatIsOpenThen(
      Edition edition, String order, boolean waits) {
    basket.on("HOME");
    sketch.basket("J", "A 1");
    sketch.calendar("HOME", 3).series("A", "100 - 150").under(edition);

    // On one market, so that neither can be given the answer that was cached for the other.
    Map<String, Track> tracks =
        Recalculation.backTest(sketch.snapshot(), List.of(order.split(" ", -1)), day(2));

    assertThat(outcome(tracks.get("J"))).isEqualTo("100 disrupted carried-price");
    assertThat(outcome(tracks.get("I"))).isEqualTo(waits ? "LATE" : "100 disrupted carried-price");
  }

  @ParameterizedTest
  @EnumSource
  void aSaturdayFixingStillMakesFridaysMissingAndIsCarried(Edition edition) {
    sketch.with(
        new Funding("USD", "RATE", "WEEK", 360, 1, null),
        new Funding("EUR", "RATE", "WEEK", 360, 1, null),
        new CurrencyPair("USD", "EUR", "SPOT", 1, "WEEK"));
    sketch
        .index("X", new Terms.FxConverted("A", "USD", Sketch.MONDAY, Sketch.MONDAY, List.of()))
        .in("EUR");
    row("SPOT", SATURDAY, "2")
        .series("SPOT", "1*4")
        .series("A", "100 110*5")
        .series("RATE", "0*6")
        .under(edition);
    assertThat(outcome("X", 5)).isEqualTo("110 carried-price");

    // The 10 dollars of cash are worth 20 euros at Saturday's fixing.
    row("SPOT", 9, "3");
    assertThat(sketch.levels("X", 8, 8)).isEqualTo("120");
  }

  @ParameterizedTest
  @EnumSource
  void aBillRateDatedOnASaturdayStillCounts(Edition edition) {
    sketch.index("T", new Terms.TotalReturn("A", "BILL")).rounded("4 decimals");
    row("BILL", SATURDAY, "3.6").series("BILL", "0").series("A", "100*6").under(edition);

    // 100 × (1 / (1 − 91/360 × 0.036))^(3/91)
    assertThat(sketch.levels("T", 5, 8)).isEqualTo("100 100.0301");
  }

  private Sketch row(String series, int day, String value) {
    return sketch.value(series, day(day), new BigDecimal(value));
  }

  private String outcome(String id, int day) {
    return outcome(sketch.track(id, day));
  }

  /** The last level and its flags, or else what it waits for. */
  private static String outcome(Track track) {
    return track.obstacles().isEmpty()
        ? track.last().level().stripTrailingZeros().toPlainString()
            + " "
            + Flag.words(track.last().flags())
        : track.obstacles().get(0).kind().name();
  }
}
