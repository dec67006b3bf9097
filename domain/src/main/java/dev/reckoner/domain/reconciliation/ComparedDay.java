package dev.reckoner.domain.reconciliation;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One step of an index, on both sides. The levels are on their base.
 *
 * @param ours what our formula gives from their previous level; null if we have no such day
 * @param theirs as written; null if they have no such day
 * @param differenceBp theirs less ours, in basis points of theirs; null unless both have the day
 */
public record ComparedDay(
    LocalDate date,
    @Nullable BigDecimal ours,
    @Nullable BigDecimal theirs,
    @Nullable BigDecimal differenceBp,
    boolean breaks) {}
