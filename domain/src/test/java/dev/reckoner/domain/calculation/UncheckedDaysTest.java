package dev.reckoner.domain.calculation;

import static dev.reckoner.domain.calculation.Sketch.day;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.UncheckedDays;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Funding;
import dev.reckoner.domain.market.SeriesEntry;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The calendar KNOWN is checked for 2024 and 2025, which are days 1 to 731. */
class UncheckedDaysTest {
  private final Sketch sketch =
      new Sketch()
          .with(
              new CalendarDefinition(
                  "KNOWN", List.of(), List.of(), new CalendarDefinition.Years(2024, 2025)));

  @ParameterizedTest
  @CsvSource({"1, 731, 0", "-2, 731, 1", "1, 732, 1"})
  void aDayOnEitherSideOfTheCheckedYearsIsWarnedOf(int start, int last, int warnings) {
    sketch.basket("I", "A 1").on("KNOWN").from(start, "100");

    assertThat(warnings(last)).hasSize(warnings);
  }

  @Test
  void aCalendarThatDoesNotSayIsNotWarnedOf() {
    sketch.basket("I", "A 1");

    assertThat(warnings(9000)).isEmpty();
  }

  @Test
  void oneWarningNamesTheYearsAndTheIndicesThatLeaveThem() {
    Stream.of("I", "J", "K").forEach(id -> sketch.basket(id, "A 1").on("KNOWN"));

    sketch.with(new Intervention.Cessation("J", day(700)));

    Map<String, String> warnings =
        UncheckedDays.warnings(sketch.rules(), List.of("I", "J", "K"), day(732));

    assertThat(warnings).containsOnlyKeys("KNOWN");
    assertThat(warnings.get("KNOWN")).contains("checked only for 2024 to 2025", "used by I, K;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"base", "also-open", "exchange", "root", "fixing", "funding"})
  void aCalendarCountsHoweverAnIndexUsesIt(String use) {
    switch (use) {
      case "base" ->
          sketch
              .with(new CalendarDefinition("OWN", List.of("KNOWN"), List.of()))
              .basket("I", "A 1")
              .on("OWN");
      case "also-open" ->
          sketch.index(
              "I",
              new Terms.Basket(
                  Weighting.Stated.fixed(Sketch.amounts("A 1")),
                  Sketch.MONDAY,
                  Terms.RebalanceType.PERFECT_WEIGHT,
                  1,
                  List.of("KNOWN")));
      case "exchange" -> sketch.with(new SeriesEntry("A", "Lead", "KNOWN")).basket("I", "A 1");
      case "root" ->
          sketch.with(new SeriesEntry("CL", "Oil", "KNOWN")).futures("I", "CL", 5, 5, Map.of());
      default ->
          sketch
              .with(
                  new Funding(
                      "USD", "RATE", use.equals("funding") ? "KNOWN" : "WEEK", 360, 1, null),
                  new Funding("EUR", "RATE", "WEEK", 360, 1, null),
                  new CurrencyPair(
                      "USD", "EUR", "SPOT", 1, use.equals("fixing") ? "KNOWN" : "WEEK"))
              .index(
                  "I", new Terms.FxConverted("A", "USD", Sketch.MONDAY, Sketch.MONDAY, List.of()))
              .in("EUR");
    }

    assertThat(warnings(732)).containsOnlyKeys("KNOWN");
  }

  private Map<String, String> warnings(int lastDay) {
    return UncheckedDays.warnings(sketch.rules(), List.of("I"), day(lastDay));
  }
}
