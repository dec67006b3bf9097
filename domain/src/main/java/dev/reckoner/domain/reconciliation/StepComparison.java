package dev.reckoner.domain.reconciliation;

import dev.reckoner.domain.calculation.ReplayLength;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.methodology.Close;
import dev.reckoner.domain.number.Quantity;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes one index's closes in order of date, and sets each step against the other side's. */
final class StepComparison implements Consumer<Close> {
  final Steps steps = new Steps();

  private final Index index;
  private final @Nullable TheirLevels theirs;
  private final Map<String, StepComparison> inheritedBelow;
  private final double tolerance;
  private final Span span;

  /**
   * Of an index that inherits nothing itself, what its components' rounding can do to each step.
   */
  private final Map<LocalDate, Double> passedOn = new HashMap<>();

  /** Days that only one side has. They count once a later day shows that both cover them. */
  private final Map<LocalDate, double[]> oneSided = new TreeMap<>();

  private @Nullable Close previous;
  private LocalDate settled = LocalDate.MAX;

  /** The tolerance is a share of the level. */
  StepComparison(
      Index index,
      @Nullable TheirLevels theirs,
      Map<String, StepComparison> inheritedBelow,
      double tolerance,
      Span span) {
    this.index = index;
    this.theirs = theirs;
    this.inheritedBelow = inheritedBelow;
    this.tolerance = tolerance;
    this.span = span;
  }

  /** Whether any of their rounding is in its levels. */
  boolean inherits() {
    return theirs != null || !inheritedBelow.isEmpty();
  }

  @Override
  public void accept(Close close) {
    Close before = previous;
    previous = close.isOnlyKept() ? null : close;
    if (close.isOnlyKept()) {
      return;
    }
    if (before == null || !index.calendar().next(before.date()).equals(close.date())) {
      settled = ReplayLength.settledOn(index, close.date(), span.to()).orElse(LocalDate.MAX);
      oneSided.clear();
    } else if (theirs != null) {
      if (!before.date().isBefore(settled) && !close.date().isBefore(theirs.first)) {
        compare(theirs, before, close);
      }
    } else if (inherits()) {
      passedOn.put(
          close.date(),
          componentsRounding(before, close) + 2 * TheirLevels.halfUnit(close.level()));
    }
  }

  private void compare(TheirLevels levels, Close before, Close close) {
    LocalDate date = close.date();
    levels
        .strictlyBetween(before.date(), date)
        .forEach((day, level) -> oneSided.put(day, new double[] {Double.NaN, level.doubleValue()}));
    Quantity result = close.replaced().orElse(null);
    if (result == null) {
      oneSided.put(date, new double[] {close.price().estimate(), Double.NaN});
      return;
    }
    double level = close.price().estimate();
    // Over a day that they lack, our own rounded level is what the next step sets out from.
    double bridged = oneSided.size() * TheirLevels.halfUnit(before.level());
    double ourDigit =
        levels.base()
            * TheirLevels.halfUnit(index.definitionOn(date).rounding(), level / levels.base());
    double theirDigits = TheirLevels.halfUnit(close.level()) + levels.halfUnitOn(before.date());
    double binary = result.error() + 4 * Math.ulp(level);
    double allowed =
        tolerance * level
            + ourDigit
            + 2 * (theirDigits + componentsRounding(before, close))
            + bridged
            + binary;
    oneSided.forEach((day, sides) -> add(day, sides[0], sides[1], allowed));
    oneSided.clear();
    // A level that the committee set is on our base.
    add(
        date,
        result.estimate() * (Flag.ADJUSTED.in(close.flags()) ? levels.base() : 1),
        level,
        allowed);
  }

  private void add(LocalDate date, double our, double their, double allowed) {
    if (span.has(date)) {
      steps.add(date, our, their, allowed);
    }
  }

  private double componentsRounding(Close before, Close close) {
    if (inheritedBelow.isEmpty()) {
      return 0;
    }
    double sum = 0;
    for (Close.Holding holding : before.holdings()) {
      StepComparison component = inheritedBelow.get(holding.quote().id());
      if (component != null) {
        sum +=
            Math.abs(holding.units().estimate()) * component.rounding(before.date(), close.date());
      }
    }
    return sum * close.spot().estimate();
  }

  /** How far its move from one date to another may be off, through their rounding. */
  private double rounding(LocalDate from, LocalDate to) {
    return theirs != null
        ? theirs.halfUnitOn(from) + theirs.halfUnitOn(to)
        : from.datesUntil(to).mapToDouble(day -> passedOn.getOrDefault(day.plusDays(1), 0.0)).sum();
  }
}
