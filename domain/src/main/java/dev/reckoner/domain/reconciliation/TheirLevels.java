package dev.reckoner.domain.reconciliation;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.index.InheritedLevels;
import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The other side's levels of one index, and ours for the days before.
 *
 * <p>Where the bases differ, ours are brought to theirs. The steps compare just as they would the
 * other way round, and their digits stay as written.
 */
final class TheirLevels {
  private static final MathContext REBASED = new MathContext(18);
  private static final double[] HALF_UNITS =
      IntStream.range(0, 32).mapToDouble(decimals -> 0.5 * Math.pow(10, -decimals)).toArray();

  final NavigableMap<LocalDate, BigDecimal> written;

  /** The first common day. */
  final LocalDate first;

  private final NavigableMap<LocalDate, BigDecimal> oursBefore = new TreeMap<>();
  private double base = 1;

  // These two go by the calendar days since the first. Every step asks them, so they spare it a
  // search.
  private final BitSet hasLevel = new BitSet();
  private final byte[] latestDecimals;
  private final long origin;

  TheirLevels(NavigableMap<LocalDate, BigDecimal> written, LocalDate first) {
    this.written = written;
    this.first = first;
    origin = first.toEpochDay();
    latestDecimals = new byte[place(written.lastKey()) + 1];
    written
        .tailMap(first)
        .forEach(
            (date, level) -> {
              int place = place(date);
              hasLevel.set(place);
              latestDecimals[place] = (byte) Math.min(level.scale(), Byte.MAX_VALUE);
            });
    for (int place = hasLevel.nextClearBit(0);
        place < latestDecimals.length;
        place = hasLevel.nextClearBit(place + 1)) {
      latestDecimals[place] = latestDecimals[place - 1];
    }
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
  InheritedLevels between(LocalDate from, LocalDate to) {
    LocalDate own = Span.later(from, first);
    InheritedLevels levels =
        InheritedLevels.of(own.isAfter(to) ? Map.of() : written.subMap(own, true, to, true));
    Map<LocalDate, BigDecimal> ours =
        from.isAfter(to) ? Map.of() : oursBefore.subMap(from, true, to, true);
    return ours.isEmpty() ? levels : levels.with(ours, Map.of());
  }

  /** Their levels after one day and before another. */
  Map<LocalDate, BigDecimal> strictlyBetween(LocalDate after, LocalDate before) {
    int next = hasLevel.nextSetBit(Math.max(0, place(after) + 1));
    return next < 0 || next >= place(before)
        ? Map.of()
        : written.subMap(after, false, before, false);
  }

  private int place(LocalDate date) {
    return Math.toIntExact(date.toEpochDay() - origin);
  }

  /** Half a unit of the last digit of their latest level on or before a date. */
  double halfUnitOn(LocalDate date) {
    return halfUnit(latestDecimals[Math.max(0, Math.min(place(date), latestDecimals.length - 1))]);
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
    return decimals >= 0 && decimals < HALF_UNITS.length
        ? HALF_UNITS[decimals]
        : 0.5 * Math.pow(10, -decimals);
  }
}
