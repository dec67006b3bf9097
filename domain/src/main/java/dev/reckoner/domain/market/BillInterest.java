package dev.reckoner.domain.market;

import dev.reckoner.domain.number.Quantity;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * What 13-week bills earn from one business day to the next: the capped manual's section 3.
 *
 * @param rate that of the latest auction before the second day
 * @param earned null if the rate gives the bill no price
 */
public record BillInterest(Rate rate, LocalDate from, int days, @Nullable Quantity earned) {
  private static final int BILL_DAYS = 91;
  private static final Quantity BILL_TERM = Quantity.of(BILL_DAYS).dividedBy(Quantity.of(360));

  /** Earned is (1 / (1 − 91/360 × r)) ^ (days / 91) − 1. */
  static BillInterest of(Rate rate, LocalDate from, LocalDate to) {
    int days = (int) ChronoUnit.DAYS.between(from, to);
    Quantity billPrice = Quantity.ONE.minus(BILL_TERM.times(rate.fraction()));
    return new BillInterest(
        rate,
        from,
        days,
        billPrice.signum() <= 0
            ? null
            : Quantity.ONE.dividedBy(billPrice).power(days, BILL_DAYS).minus(Quantity.ONE));
  }

  public String describe() {
    return "r is "
        + rate.percent().toPlainString()
        + "%, from the auction of "
        + rate.point().date()
        + "; days is "
        + days
        + ".";
  }
}
