package dev.reckoner.domain.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The checks for one series.
 *
 * @param rate whether it is an interest rate, which moves in points and may stand still for months
 * @param open the days on which it is priced
 */
public record Checks(Limits limits, boolean rate, Predicate<LocalDate> open, LocalDate today) {
  /** Over a longer gap any move is possible, and only a change of unit is suspect. */
  public static final int LOOK_BACK_DAYS = 45;

  /** How far, as a power of ten, a real move may blur a change of unit: about a quarter. */
  private static final double BLUR = 0.1;

  /** Near zero a rate can really go from 0.001 to 0.1. */
  private static final BigDecimal LEAST_RATE_MOVE = new BigDecimal("0.5");

  /**
   * The doubts about a value, gravest first.
   *
   * @param inUse the series' values so far, perhaps with one for this very date
   * @param others what other vendors say for the date
   */
  public List<Doubt> of(
      LocalDate date,
      BigDecimal value,
      NavigableMap<LocalDate, BigDecimal> inUse,
      Map<String, BigDecimal> others) {
    List<Doubt> doubts = new ArrayList<>();
    if (date.isAfter(today)) {
      doubts.add(new Doubt(Check.FUTURE_DATE, "it is dated in the future"));
    }
    move(date, value, inUse).ifPresent(doubts::add);
    others.entrySet().stream()
        .filter(other -> disagree(value, other.getValue()))
        .findFirst()
        .ifPresent(
            other ->
                doubts.add(
                    new Doubt(
                        Check.DISAGREEMENT,
                        other.getKey() + " says " + other.getValue().toPlainString())));
    if (!open.test(date)) {
      doubts.add(new Doubt(Check.HOLIDAY, "it is dated on a holiday or a weekend"));
    } else if (!rate && equalInARow(date, value, inUse) == limits.staleDays()) {
      doubts.add(
          new Doubt(Check.STALE, "it has been the same for " + limits.staleDays() + " days"));
    }
    return doubts;
  }

  private Optional<Doubt> move(
      LocalDate date, BigDecimal value, NavigableMap<LocalDate, BigDecimal> inUse) {
    BigDecimal replaced = inUse.get(date);
    Optional<Doubt> fromReplaced =
        replaced == null ? Optional.empty() : move(date, replaced, date, value);
    Map.Entry<LocalDate, BigDecimal> before = before(date, inUse);
    // A small correction of an accepted crash is no second crash.
    return before == null || (replaced != null && fromReplaced.isEmpty())
        ? fromReplaced
        : move(before.getKey(), before.getValue(), date, value);
  }

  private Optional<Doubt> move(LocalDate then, BigDecimal was, LocalDate date, BigDecimal value) {
    BigDecimal size = value.subtract(was).abs();
    boolean jump =
        rate
            ? size.compareTo(limits.rateJump()) >= 0
            : size.compareTo(limits.leastMove()) > 0 && isFar(was, value);
    int power = jump || (rate && size.compareTo(LEAST_RATE_MOVE) >= 0) ? powerOfTen(was, value) : 0;
    if (Math.abs(power) >= (jump ? 1 : 2)) {
      return Optional.of(
          new Doubt(
              Check.UNIT_CHANGE,
              "it is about "
                  + (power < 0 ? "1/" : "")
                  + BigDecimal.TEN.pow(Math.abs(power))
                  + (power < 0 ? " of " : " times ")
                  + was.toPlainString()
                  + " on "
                  + then
                  + ", as if its unit had changed"));
    }
    return jump && !then.plusDays(LOOK_BACK_DAYS).isBefore(date)
        ? Optional.of(new Doubt(Check.JUMP, "it jumps from " + was.toPlainString() + " on " + then))
        : Optional.empty();
  }

  private boolean isFar(BigDecimal was, BigDecimal value) {
    return was.signum() != value.signum()
        || was.abs()
                .max(value.abs())
                .compareTo(was.abs().min(value.abs()).multiply(limits.jumpFactor()))
            >= 0;
  }

  /** The power of ten that takes one number close to another; 0 if there is none. */
  private static int powerOfTen(BigDecimal was, BigDecimal value) {
    if (was.signum() * value.signum() <= 0) {
      return 0;
    }
    double power = StrictMath.log10(value.divide(was, MathContext.DECIMAL32).doubleValue());
    return Math.abs(power - Math.rint(power)) <= BLUR ? (int) Math.rint(power) : 0;
  }

  private boolean disagree(BigDecimal value, BigDecimal other) {
    BigDecimal allowed =
        rate
            ? limits.rateDisagreement()
            : other.abs().multiply(limits.disagreement()).movePointLeft(2);
    return value.subtract(other).abs().compareTo(allowed) > 0;
  }

  /** Stops one past the limit, so that a flat spell is reported once. */
  private int equalInARow(
      LocalDate date, BigDecimal value, NavigableMap<LocalDate, BigDecimal> inUse) {
    int count = 1;
    for (Map.Entry<LocalDate, BigDecimal> before = before(date, inUse);
        before != null && count <= limits.staleDays() && before.getValue().compareTo(value) == 0;
        before = before(before.getKey(), inUse)) {
      count++;
    }
    return count;
  }

  /** A value on a holiday is never held, so it is no yardstick. */
  private Map.@Nullable Entry<LocalDate, BigDecimal> before(
      LocalDate date, NavigableMap<LocalDate, BigDecimal> inUse) {
    Map.Entry<LocalDate, BigDecimal> before = inUse.lowerEntry(date);
    while (before != null && !open.test(before.getKey())) {
      before = inUse.lowerEntry(before.getKey());
    }
    return before;
  }
}
