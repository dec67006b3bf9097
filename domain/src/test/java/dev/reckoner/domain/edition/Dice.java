package dev.reckoner.domain.edition;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Random;

/**
 * The draws for one seeded world. All come from {@link Random#nextInt(int)}, whose algorithm is
 * specified, so every JDK gives the same world.
 */
final class Dice {
  /** The days before this one have no holidays and no gaps, so that any index can start. */
  static final int CALM_DAYS = 5;

  final int days;
  private final Random random;
  private final LocalDate firstMonday;

  /** Half of all worlds run over the turn of a year. */
  Dice(long seed, int days) {
    // Seeds that are close together give like first draws.
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.days = days;
    LocalDate newYear = LocalDate.of(between(2015, 2028), 1, 1);
    firstMonday =
        newYear
            .minusDays(oneIn(2) ? between(7, days - 7) : between(0, 364))
            .with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
  }

  /** Day 0 is a Monday. */
  LocalDate day(int number) {
    return firstMonday.plusDays(number);
  }

  /** Any day after the calm ones, weekends included. */
  LocalDate someDay() {
    return day(between(CALM_DAYS, days));
  }

  /** Both ends are included. */
  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  BigDecimal decimal(int least, int most, int scale) {
    return BigDecimal.valueOf(between(least, most), scale);
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @SafeVarargs
  final <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
