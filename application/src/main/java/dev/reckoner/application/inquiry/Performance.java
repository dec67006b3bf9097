package dev.reckoner.application.inquiry;

import dev.reckoner.domain.publication.Level;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Descriptive statistics of a history of levels. Nothing settles on them, so they are doubles: 0.05
 * is 5%.
 */
public final class Performance {
  /** A fall from a peak, as a negative fraction. Unless it is made good, it has no recovery. */
  public record Drawdown(
      double depth, LocalDate peak, LocalDate trough, @Nullable LocalDate recovery) {}

  private static final int DAYS_A_YEAR = 252;

  private final NavigableMap<LocalDate, Double> levels;

  private Performance(NavigableMap<LocalDate, Double> levels) {
    this.levels = levels;
  }

  /** Of at least one level. */
  public static Performance of(Collection<Level> levels) {
    NavigableMap<LocalDate, Double> values = new TreeMap<>();
    levels.forEach(level -> values.put(level.date(), level.value().doubleValue()));
    return new Performance(values);
  }

  /** From the last level on or before a date; empty if the history does not reach back so far. */
  public Optional<Performance> since(LocalDate date) {
    return Optional.ofNullable(levels.floorKey(date))
        .map(base -> new Performance(levels.tailMap(base, true)));
  }

  /** From the last level of the year before, or from the first level, to the last of each year. */
  public NavigableMap<Integer, Performance> byYear() {
    NavigableMap<Integer, Performance> years = new TreeMap<>();
    for (int year = firstDay().getYear(); year <= lastDay().getYear(); year++) {
      LocalDate base =
          Objects.requireNonNullElse(levels.lowerKey(LocalDate.of(year, 1, 1)), firstDay());
      NavigableMap<LocalDate, Double> own =
          levels.subMap(base, true, LocalDate.of(year, 12, 31), true);
      if (own.size() > 1) {
        years.put(year, new Performance(own));
      }
    }
    return years;
  }

  public LocalDate firstDay() {
    return levels.firstKey();
  }

  public LocalDate lastDay() {
    return levels.lastKey();
  }

  public double change() {
    return levels.lastEntry().getValue() / levels.firstEntry().getValue() - 1;
  }

  /** Compounded over years of 365.25 days. Less than a year is not extrapolated. */
  public Optional<Double> annualised() {
    return firstDay().plusYears(1).isAfter(lastDay())
        ? Optional.empty()
        : Optional.of(
            Math.pow(1 + change(), 365.25 / ChronoUnit.DAYS.between(firstDay(), lastDay())) - 1);
  }

  /** The sample standard deviation of daily log returns, times the square root of 252. */
  public Optional<Double> volatility() {
    double[] values = levels.values().stream().mapToDouble(Double::doubleValue).toArray();
    if (values.length < 3) {
      return Optional.empty();
    }
    double[] returns =
        IntStream.range(1, values.length)
            .mapToDouble(i -> Math.log(values[i] / values[i - 1]))
            .toArray();
    double mean = Arrays.stream(returns).sum() / returns.length;
    double squares = Arrays.stream(returns).map(each -> (each - mean) * (each - mean)).sum();
    return Optional.of(Math.sqrt(squares / (returns.length - 1) * DAYS_A_YEAR));
  }

  /** The deepest fall; empty if the level never fell. */
  public Optional<Drawdown> worstDrawdown() {
    Map.Entry<LocalDate, Double> peak = levels.firstEntry();
    Drawdown worst = null;
    for (Map.Entry<LocalDate, Double> day : levels.entrySet()) {
      double depth = day.getValue() / peak.getValue() - 1;
      if (depth >= 0) {
        if (worst != null && worst.recovery() == null) {
          worst = new Drawdown(worst.depth(), worst.peak(), worst.trough(), day.getKey());
        }
        peak = day;
      } else if (worst == null || depth < worst.depth()) {
        worst = new Drawdown(depth, peak.getKey(), day.getKey(), null);
      }
    }
    return Optional.ofNullable(worst);
  }

  /** How far the last level is below the highest. */
  public double belowPeak() {
    return levels.lastEntry().getValue() / Collections.max(levels.values()) - 1;
  }
}
