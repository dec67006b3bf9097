package dev.reckoner.domain.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commits 11 and 12 corrected gold from the 3rd to the 5th, and brought one event. */
class HoldTest {
  private static final Hold HOLD =
      hold(
          new Hold.Inputs(
              Map.of("GOLD", List.of(new Hold.Days(day(3), day(5)))), List.of("event")));
  private static final Hold OF_FORMAT_1 = hold(null);

  @ParameterizedTest
  @CsvSource({
    "10, GOLD, 4, false, false",
    "11, GOLD, 3, true, true",
    "12, GOLD, 5, true, true",
    "13, GOLD, 4, false, false",
    "11, GOLD, 2, false, true",
    "11, GOLD, 6, false, true",
    "11, CORN, 4, false, true"
  })
  void hidesTheValuesOfItsCorrection(
      long commit, String series, int day, boolean hidden, boolean hiddenInFormat1) {
    assertThat(HOLD.hidesValue(commit, series, day(day))).isEqualTo(hidden);
    assertThat(OF_FORMAT_1.hidesValue(commit, series, day(day))).isEqualTo(hiddenInFormat1);
  }

  @ParameterizedTest
  @CsvSource({"10, event, false, false", "11, event, true, true", "11, limit, false, true"})
  void hidesTheFactsOfItsCorrection(
      long commit, String fact, boolean hidden, boolean hiddenInFormat1) {
    assertThat(HOLD.hidesFact(commit, () -> fact)).isEqualTo(hidden);
    assertThat(OF_FORMAT_1.hidesFact(commit, () -> fact)).isEqualTo(hiddenInFormat1);
  }

  @Test
  void canBeNarrowedToSomeOfItsIndices() {
    assertThat(HOLD.onlyFor(Set.of("J", "K")).through()).isEqualTo(Map.of("J", day(9)));
  }

  private static Hold hold(Hold.Inputs inputs) {
    return new Hold(10, 12, Map.of("I", day(8), "J", day(9)), day(3), List.of(), false, inputs);
  }

  private static LocalDate day(int number) {
    return LocalDate.of(2024, 1, number);
  }
}
