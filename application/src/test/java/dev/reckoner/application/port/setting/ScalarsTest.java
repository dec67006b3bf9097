package dev.reckoner.application.port.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.domain.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarsTest {
  @ParameterizedTest
  @CsvSource({"500ms, PT0.5S", "30 S, PT30S", "5m, PT5M", "2h, PT2H", "3d, PT72H"})
  void readsDurations(String text, Duration duration) {
    assertThat(Scalars.duration(text)).isEqualTo(duration);
  }

  @Test
  void keepsEveryDigitAndTheOffset() {
    assertThat(Scalars.decimal("0.1000000000000000000010")).hasToString("0.1000000000000000000010");
    assertThat(Scalars.integer("010", 0, 10)).isEqualTo(10);
    assertThat(Scalars.instant("2024-01-31T18:00:00-05:00")).isEqualTo("2024-01-31T23:00:00Z");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "1,5", "1e999999999", "0x10", "2024-01-31T18:00:00"})
  void refusesWhatNoParserCanBeSureOf(String text) {
    List<Function<String, Object>> parsers =
        List.of(
            Scalars::decimal,
            Scalars::flag,
            Scalars::date,
            Scalars::instant,
            Scalars::duration,
            t -> Scalars.integer(t, 0, 99));
    parsers.forEach(
        parser ->
            assertThatThrownBy(() -> parser.apply(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("'" + text + "'"));
  }
}
