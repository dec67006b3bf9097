package dev.reckoner.application.intake;

import dev.reckoner.domain.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says that files hold reference levels, and how they are to be compared.
 *
 * @param side null for another agent
 * @param pair each as "ID=SERIES", for an index that the other side names otherwise
 * @param tolerance in basis points; null keeps an index's own, which begins as zero
 */
public record ReferenceOptions(
    @Nullable OtherSide side, List<String> pair, @Nullable BigDecimal tolerance) {
  public static final ReferenceOptions NONE = new ReferenceOptions(null, List.of(), null);

  public ReferenceOptions {
    pair.forEach(ReferenceOptions::checkPair);
    Optional.ofNullable(tolerance).ifPresent(ReferenceOptions::checkTolerance);
  }

  public static String checkPair(String text) {
    if (!text.matches("[^=]*[^=\\s][^=]*=.*\\S.*")) {
      throw Refusal.of(
          "'" + text + "' is not a pair; write our index and their series as ID=SERIES");
    }
    return text;
  }

  public static BigDecimal checkTolerance(BigDecimal tolerance) {
    if (tolerance.signum() < 0
        || tolerance.compareTo(BigDecimal.valueOf(10_000)) > 0
        || tolerance.scale() > 12) {
      throw Refusal.of(
          "the tolerance is in basis points; give one from 0 to 10000, with at most 12 decimals");
    }
    return tolerance;
  }

  public OtherSide whose() {
    return side == null ? OtherSide.AGENT : side;
  }
}
