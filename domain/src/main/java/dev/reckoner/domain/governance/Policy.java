package dev.reckoner.domain.governance;

import java.math.BigDecimal;
import java.util.Objects;

/**
 * An installation's choices about approval.
 *
 * @param quorum how many voting members must take part in a decision
 * @param secondPerson whether a restatement inside its window needs a second person first
 * @param sourceLimit in basis points. A correction that a source brought needs a second person if
 *     it moves an official level by more
 */
public record Policy(int quorum, boolean secondPerson, BigDecimal sourceLimit) {
  private static final BigDecimal USUAL_LIMIT = BigDecimal.valueOf(100);
  public static final Policy DEFAULT = new Policy(2, false);

  public Policy {
    // Stored format 1 has none.
    sourceLimit = Objects.requireNonNullElse(sourceLimit, USUAL_LIMIT);
  }

  public Policy(int quorum, boolean secondPerson) {
    this(quorum, secondPerson, USUAL_LIMIT);
  }

  public String describe() {
    return "quorum "
        + quorum
        + ", second person "
        + (secondPerson ? "on" : "off")
        + ", source limit "
        + sourceLimit.toPlainString()
        + " bp";
  }
}
