package dev.reckoner.domain.correction;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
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

  /** In basis points, with its sign; zero if days are only added or removed. */
  public static BigDecimal largest(List<LevelChange> changes) {
    return changes.stream()
        .flatMap(change -> change.basisPoints().stream())
        .max(Comparator.comparing(BigDecimal::abs))
        .orElse(BigDecimal.ZERO);
  }
}
