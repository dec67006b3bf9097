package dev.reckoner.domain.reconciliation;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The other side's levels of one index, and ours for the days before.
 *
 * <p>Where the bases differ, ours are brought to theirs. The steps compare just as they would the
 * other way round, and their digits stay as written.
 */
final class TheirLevels {
  private static final MathContext REBASED = new MathContext(18);

  final NavigableMap<LocalDate, BigDecimal> written;

  /** The first common day. */
  final LocalDate first;

  private final NavigableMap<LocalDate, BigDecimal> oursBefore = new TreeMap<>();
  private double base = 1;

  TheirLevels(NavigableMap<LocalDate, BigDecimal> written, LocalDate first) {
    this.written = written;
    this.first = first;
  }

  /** Takes our own history. If it does not reach the first common day, their base is ours. */
  void follow(NavigableMap<LocalDate, BigDecimal> own) {
    BigDecimal ours = own.get(first);
    if (ours == null) {
      return;
    }
    BigDecimal theirs = requireNonNull(written.get(first));
    boolean same = ours.subtract(theirs).abs().doubleValue() <= halfUnit(ours) + halfUnit(theirs);
    BigDecimal factor = same ? BigDecimal.ONE : theirs.divide(ours, REBASED);
    base = factor.doubleValue();
    own.headMap(first)
        .forEach((date, level) -> oursBefore.put(date, level.multiply(factor, REBASED)));
  }

  /** Theirs over ours on the first common day. */
  double base() {
    return base;
  }

  /** The levels to inherit from one date to another, both included. */
  NavigableMap<LocalDate, BigDecimal> between(LocalDate from, LocalDate to) {
    LocalDate own = from.isAfter(first) ? from : first;
    NavigableMap<LocalDate, BigDecimal> levels =
        own.isAfter(to) ? new TreeMap<>() : new TreeMap<>(written.subMap(own, true, to, true));
    if (!from.isAfter(to)) {
      levels.putAll(oursBefore.subMap(from, true, to, true));
    }
    return levels;
  }

  /** Half a unit of the last digit of their latest level on or before a date. */
  double halfUnitOn(LocalDate date) {
    Map.Entry<LocalDate, BigDecimal> latest =
        written.floorEntry(date.isBefore(first) ? first : date);
    return halfUnit(requireNonNull(latest).getValue());
  }

  static double halfUnit(BigDecimal level) {
    return halfUnit(level.scale());
  }

  static double halfUnit(Rounding rounding, double level) {
    return halfUnit(
        rounding.unit() == Rounding.Unit.DECIMALS
            ? rounding.digits()
            : rounding.digits() - 1 - (int) Math.floor(Math.log10(Math.abs(level))));
  }

  private static double halfUnit(int decimals) {
    return 0.5 * Math.pow(10, -decimals);
  }
}
