package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.domain.market.Contract;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A vendor's symbol, resolved. Only a contract with a short year needs a date to name its series.
 */
final class Symbol {
  private static final Set<String> BELOW_A_THOUSAND =
      Set.of("USTB13W", "FEDL01", "ESTRON", "EONIA", "EURUSD");

  private final String written;
  private final Target target;
  private final int month;
  private final int yearDigits;
  private final int cycle;
  private final boolean small;
  private int lastYear;
  private String series;

  private Symbol(String written, Target target, int month, int yearDigits, int cycle) {
    this.written = written;
    this.target = target;
    this.month = month;
    this.yearDigits = yearDigits;
    this.cycle = cycle;
    this.series = target.name();
    this.small = BELOW_A_THOUSAND.contains(series) && target.isUnscaled();
  }

  static Symbol of(String written, Target target) {
    return new Symbol(written, target, 0, 0, 0);
  }

  /** A contract whose year is written with one, two or four digits. */
  static Symbol contract(String written, Target root, int month, String year) {
    int digits = Integer.parseInt(year);
    if (year.length() == 4) {
      String series = new Contract(root.name(), YearMonth.of(digits, month)).series();
      return of(written, new Target(series, root.field(), root.scale()));
    }
    return new Symbol(written, root, month, digits, year.length() == 1 ? 10 : 100);
  }

  static boolean isRoot(String name) {
    return Contract.find(name + "F2000").isPresent();
  }

  String written() {
    return written;
  }

  @Nullable String field() {
    return target.field();
  }

  boolean isSmall() {
    return small;
  }

  /** One digit means the first such month that is not past; two mean the nearest such year. */
  String seriesOn(LocalDate date) {
    if (cycle == 0) {
      return series;
    }
    int earliest =
        cycle == 10 ? date.getYear() + (month < date.getMonthValue() ? 1 : 0) : date.getYear() - 50;
    int year = earliest + Math.floorMod(yearDigits - earliest, cycle);
    if (year != lastYear) {
      lastYear = year;
      series = new Contract(target.name(), YearMonth.of(year, month)).series();
    }
    return series;
  }

  BigDecimal scaled(BigDecimal value) {
    if (target.isUnscaled()) {
      return value;
    }
    BigDecimal scaled = value.multiply(target.scale());
    return scaled.scale() < 0 ? scaled.setScale(0, RoundingMode.UNNECESSARY) : scaled;
  }
}
