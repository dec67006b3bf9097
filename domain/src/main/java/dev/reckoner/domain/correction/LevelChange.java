package dev.reckoner.domain.correction;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a correction would do to one level.
 *
 * @param before null if the correction adds the day
 * @param after null if it removes the day
 */
public record LevelChange(
    String index, LocalDate date, @Nullable BigDecimal before, @Nullable BigDecimal after) {
  public Optional<BigDecimal> points() {
    return before == null || after == null ? Optional.empty() : Optional.of(after.subtract(before));
  }

  /** Of the published level, to four decimals. */
  public Optional<BigDecimal> basisPoints() {
    return points()
        .map(
            points ->
                points.movePointRight(4).divide(requireNonNull(before), 4, RoundingMode.HALF_UP));
  }
}
