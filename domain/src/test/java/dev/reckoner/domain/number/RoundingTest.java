package dev.reckoner.domain.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.domain.Refusal;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundingTest {
  @ParameterizedTest
  @CsvSource({
    "8 decimals,    100,                 100.00000000",
    "8 decimals,    1.000000005,         1.00000001",
    "8 decimals,    1.0000000049999999,  1.00000000",
    "8 decimals,    -1.000000005,        -1.00000001",
    "8 decimals,    0.000000004,         0.00000000",
    "8 decimals,    123456789012.123456785, 123456789012.12345679",
    "0 decimals,    2.5,                 3",
    "2 decimals,    1.005,               1.01",
    "2 decimals,    1.004999999999999999999999999999999, 1.01",
    "2 decimals,    1.00499999999999999999999, 1.00",
    "7 significant, 100,                 100.0000",
    "7 significant, 99.999995,           100.0000",
    "7 significant, 99.9999949,          99.99999",
    "7 significant, 100.00005,           100.0001",
    "7 significant, 999.99995,           1000.000",
    "7 significant, 0.99999995,          1.000000",
    "7 significant, 0.00123456749,       0.001234567",
    "7 significant, 123456750,           123456800",
    "1 significant, 9.5,                 10",
    "15 significant, 1.000000000000005,  1.00000000000001"
  })
  void roundsHalfAwayFromZeroOnBothPaths(String rounding, BigDecimal value, String rounded) {
    assertThat(Rounding.parse(rounding).apply(value).toPlainString()).isEqualTo(rounded);
    assertThat(Rounding.parse(rounding).apply(Quantity.of(value)).toPlainString())
        .isEqualTo(rounded);
  }

  @Test
  void aTieIsSeenThroughAQuotientThatNeverEnds() {
    Quantity third = Quantity.ONE.dividedBy(Quantity.of(3));

    assertThat(Rounding.parse("0 decimals").apply(third.times(Quantity.of(new BigDecimal("7.5")))))
        .hasToString("3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "8", "decimals", "-1 decimals", "16 decimals", "0 significant", "7 figures"})
  void refusesWhatIsNoRounding(String text) {
    assertThatThrownBy(() -> Rounding.parse(text)).isInstanceOf(Refusal.class);
  }
}
