package dev.reckoner.application.intake;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A value in use, whoever sent it, and the one that takes its place. */
public record Replacement(
    String series,
    LocalDate date,
    BigDecimal inUse,
    String inUseFrom,
    BigDecimal value,
    String vendor) {}
