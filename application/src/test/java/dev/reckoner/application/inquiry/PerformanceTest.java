package dev.reckoner.application.inquiry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reckoner.domain.publication.Level;
import dev.reckoner.domain.publication.Status;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PerformanceTest {
  @Test
  void measuresChangeAndVolatility() {
    Performance history = history("2024-01-02 100", "2024-01-03 110", "2024-01-04 99");

    assertThat(history.change()).isCloseTo(-0.01, within(1e-12));
    // Two returns lie half their difference from their mean.
    assertThat(history.volatility().orElseThrow())
        .isCloseTo(Math.log(1.1 / 0.9) / Math.sqrt(2) * Math.sqrt(252), within(1e-12));
    assertThat(history.annualised()).isEmpty();
    assertThat(history("2024-01-02 100", "2024-01-03 110").volatility()).isEmpty();
  }

  @Test
  void compoundsOverYears() {
    assertThat(history("2020-01-02 100", "2024-01-02 146.41").annualised().orElseThrow())
        .isCloseTo(0.1, within(1e-12));
  }

  @Test
  void findsTheDeepestFallAndItsRecovery() {
    Performance history =
        history(
            "2024-01-01 100",
            "2024-01-02 90",
            "2024-01-03 120",
            "2024-01-04 100",
            "2024-01-05 90",
            "2024-01-08 120",
            "2024-01-09 128",
            "2024-01-10 112");

    assertThat(history.worstDrawdown())
        .contains(
            new Performance.Drawdown(
                -0.25, day("2024-01-03"), day("2024-01-05"), day("2024-01-08")));
    assertThat(history.belowPeak()).isEqualTo(-0.125);
    assertThat(history.since(day("2024-01-09")).orElseThrow().worstDrawdown())
        .contains(new Performance.Drawdown(-0.125, day("2024-01-09"), day("2024-01-10"), null));
    assertThat(history("2024-01-01 100", "2024-01-02 101").worstDrawdown()).isEmpty();
  }

  @Test
  void measuresAPeriodFromTheLastLevelBeforeIt() {
    Performance history =
        history("2022-12-30 80", "2023-06-01 90", "2023-12-29 100", "2024-01-02 125");

    assertThat(history.since(day("2023-12-31")).orElseThrow().change()).isEqualTo(0.25);
    assertThat(history.since(day("2022-12-29"))).isEmpty();
    assertThat(history.byYear()).containsOnlyKeys(2023, 2024);
    assertThat(history.byYear().values())
        .extracting(Performance::change)
        .containsExactly(0.25, 0.25);
  }

  private static LocalDate day(String text) {
    return LocalDate.parse(text);
  }

  private static Performance history(String... lines) {
    return Performance.of(
        Arrays.stream(lines)
            .map(
                line ->
                    new Level(
                        "A",
                        day(line.substring(0, 10)),
                        new BigDecimal(line.substring(11)),
                        Status.OFFICIAL,
                        0,
                        1,
                        1))
            .toList());
  }
}
