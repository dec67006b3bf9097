package dev.reckoner.domain.check;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;

/**
 * What is known of a series, by date, when a value is checked.
 *
 * @param inUse the values so far, perhaps with one for the very date
 * @param trusted those of them that passed the checks, or that a person confirmed
 * @param first each date's first trusted value, or the last that a person confirmed
 * @param confirmed the values that a person accepted or entered
 * @param doubted the dates for which a value has been held
 */
public record Precedents(
    NavigableMap<LocalDate, BigDecimal> inUse,
    NavigableMap<LocalDate, BigDecimal> trusted,
    Map<LocalDate, BigDecimal> first,
    Map<LocalDate, BigDecimal> confirmed,
    NavigableSet<LocalDate> doubted) {
  /** Values that all passed the checks, and were never corrected. */
  public static Precedents of(NavigableMap<LocalDate, BigDecimal> sound) {
    return new Precedents(sound, sound, sound, Map.of(), Collections.emptyNavigableSet());
  }
}
