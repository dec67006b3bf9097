package dev.reckoner.application.breaks;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Our figure beside theirs. Against another agent, ours is one step of the formula from their last
 * level.
 *
 * @param ours null if only they have the day
 * @param theirs as it was written; null if only we have the day
 * @param basisPoints theirs less ours; null unless both have the day
 */
public record ComparedDay(
    LocalDate date,
    @Nullable BigDecimal ours,
    @Nullable BigDecimal theirs,
    @Nullable BigDecimal basisPoints,
    boolean breaks) {
  static final int DECIMALS = 4;
}
