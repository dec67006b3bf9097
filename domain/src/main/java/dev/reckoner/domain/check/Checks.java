package dev.reckoner.domain.check;

import static java.util.Objects.requireNonNull;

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
  /** Over a longer gap only a change of unit is suspect, or a move that is as large. */
  public static final int LOOK_BACK_DAYS = 45;

  /** How far, as a power of ten, a real move may blur a change of unit: about a quarter. */
  private static final double BLUR = 0.1;

  /** Near zero a rate can really go from 0.001 to 0.1. */
  public static final BigDecimal LEAST_RATE_MOVE = new BigDecimal("0.5");

  /** Tenfold, less the blur. */
  private static final BigDecimal VAST = new BigDecimal("8");

  /**
   * The doubts about a value, gravest first.
   *
   * @param others what other vendors say for the date
   */
  public List<Doubt> of(
      LocalDate date, BigDecimal value, Precedents past, Map<String, BigDecimal> others) {
    List<Doubt> doubts = new ArrayList<>();
    if (date.isAfter(today)) {
      doubts.add(new Doubt(Check.FUTURE_DATE, "it is dated in the future"));
    }
    move(date, value, past).ifPresent(doubts::add);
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
    } else if (!rate && equalInARow(date, value, past.inUse()) == limits.staleDays()) {
      doubts.add(stale());
    }
    return doubts;
  }

  public Doubt stale() {
    return new Doubt(Check.STALE, "it has been the same for " + limits.staleDays() + " days");
  }

  /**
   * Where values that were only reported have been in use for more than some days, they may be the
   * right ones. Then a value must be near the last of them too.
   */
  public Optional<Doubt> fromReported(LocalDate date, BigDecimal value, Precedents past, int days) {
    Map.Entry<LocalDate, BigDecimal> last = before(date, past.inUse());
    Map.Entry<LocalDate, BigDecimal> each = last;
    for (int count = 0; each != null && !past.trusted().containsKey(each.getKey()); count++) {
      if (count == days) {
        return move(requireNonNull(last).getKey(), last.getValue(), value);
      }
      each = before(each.getKey(), past.inUse());
    }
    return Optional.empty();
  }

  /** Whether a value has been held between a date and the one that it is measured from. */
  public boolean followsADoubt(LocalDate date, Precedents past) {
    Map.Entry<LocalDate, BigDecimal> yardstick = yardstick(date, past);
    return yardstick != null && isDoubtedBetween(yardstick.getKey(), date, past);
  }

  private Optional<Doubt> move(LocalDate date, BigDecimal value, Precedents past) {
    BigDecimal trusted = past.trusted().get(date);
    BigDecimal confirmed = past.confirmed().get(date);
    // An acceptance that was a mistake ends when the right value takes its place.
    boolean stands =
        confirmed != null && (trusted == null || move(date, confirmed, trusted).isEmpty());
    Map.Entry<LocalDate, BigDecimal> yardstick = yardstick(date, past);
    // A small correction of an accepted crash is no second crash. Any other correction is measured
    // as a new value is, or else a row of small ones could go anywhere.
    if (yardstick == null
        || (trusted != null && trusted.compareTo(value) == 0)
        || (stands && move(date, requireNonNull(confirmed), value).isEmpty())) {
      return Optional.empty();
    }
    LocalDate then = yardstick.getKey();
    // A spell of held values is no silence.
    return isDoubtedBetween(then, date, past)
        ? move(then, yardstick.getValue(), value)
        : move(then, yardstick.getValue(), date, value);
  }

  /** The trusted value of some day just before; else of the day itself; else the nearest. */
  private Map.@Nullable Entry<LocalDate, BigDecimal> yardstick(LocalDate date, Precedents past) {
    Map.Entry<LocalDate, BigDecimal> before = before(date, past.trusted());
    if (before != null && !isGap(before.getKey(), date)) {
      return before;
    }
    BigDecimal own = past.first().get(date);
    if (own != null) {
      return Map.entry(date, own);
    }
    Map.Entry<LocalDate, BigDecimal> after = past.trusted().higherEntry(date);
    return before == null || (after != null && !isGap(date, after.getKey())) ? after : before;
  }

  private static boolean isDoubtedBetween(LocalDate one, LocalDate other, Precedents past) {
    boolean rising = one.isBefore(other);
    LocalDate next = past.doubted().higher(rising ? one : other);
    return next != null && next.isBefore(rising ? other : one);
  }

  private static boolean isGap(LocalDate one, LocalDate other) {
    return Math.abs(one.toEpochDay() - other.toEpochDay()) > LOOK_BACK_DAYS;
  }

  /** The doubt about a move from one day's value to another's, with nothing between them. */
  public Optional<Doubt> move(LocalDate then, BigDecimal was, LocalDate date, BigDecimal value) {
    return move(then, was, value)
        .filter(
            doubt ->
                doubt.check() == Check.UNIT_CHANGE
                    || !isGap(then, date)
                    || isApart(was, value, VAST));
  }

  /** The doubt about a move from one value to another, as if it took a day. */
  public Optional<Doubt> move(LocalDate then, BigDecimal was, BigDecimal value) {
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
    return jump
        ? Optional.of(new Doubt(Check.JUMP, "it jumps from " + was.toPlainString() + " on " + then))
        : Optional.empty();
  }

  private boolean isFar(BigDecimal was, BigDecimal value) {
    return was.signum() != value.signum() || isApart(was, value, limits.jumpFactor());
  }

  private static boolean isApart(BigDecimal one, BigDecimal other, BigDecimal factor) {
    return one.abs().max(other.abs()).compareTo(one.abs().min(other.abs()).multiply(factor)) >= 0;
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

  /**
   * The last of some values before a date. One on a holiday may be padding, so it is passed over.
   */
  public Map.@Nullable Entry<LocalDate, BigDecimal> before(
      LocalDate date, NavigableMap<LocalDate, BigDecimal> values) {
    Map.Entry<LocalDate, BigDecimal> before = values.lowerEntry(date);
    while (before != null && !open.test(before.getKey())) {
      before = values.lowerEntry(before.getKey());
    }
    return before;
  }
}
