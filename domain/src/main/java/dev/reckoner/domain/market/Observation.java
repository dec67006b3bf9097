package dev.reckoner.domain.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One vendor's word on a series for one date.
 *
 * @param value null if the vendor withdrew it
 */
public record Observation(LocalDate date, @Nullable BigDecimal value, Origin origin, int line) {}
