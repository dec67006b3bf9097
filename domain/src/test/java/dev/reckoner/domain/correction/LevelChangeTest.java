package dev.reckoner.domain.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class LevelChangeTest {
  @Test
  void isMeasuredAgainstThePublishedLevel() {
    assertThat(change("300", "301").points()).contains(BigDecimal.ONE);
    assertThat(change("300", "302").basisPoints()).contains(new BigDecimal("66.6667"));
  }

  @Test
  void theLargestKeepsItsSign() {
    assertThat(LevelChange.largest(List.of(change("100", "101"), change("100", "98"))))
        .isEqualByComparingTo("-200");
  }

  @Test
  void aDayThatIsAddedOrRemovedHasNoSize() {
    assertThat(LevelChange.largest(List.of(change(null, "101"), change("100", null)))).isZero();
  }

  private static LevelChange change(String before, String after) {
    return new LevelChange(
        "I",
        LocalDate.EPOCH,
        before == null ? null : new BigDecimal(before),
        after == null ? null : new BigDecimal(after));
  }
}
