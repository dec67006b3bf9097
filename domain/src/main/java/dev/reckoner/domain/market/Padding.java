package dev.reckoner.domain.market;

import dev.reckoner.domain.calendar.Calendar;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Which of a series' values are real, and which of those show an earlier one to be missing. */
enum Padding {
  /** Every value is real, whatever its date: fixings, rates, and any price in the first edition. */
  NONE,
  /** A price is padding on a day when its exchange is closed; with no calendar, on a weekend. */
  ON_CLOSED_DAYS;

  boolean covers(LocalDate date, @Nullable Calendar exchange) {
    return this == ON_CLOSED_DAYS
        && (exchange == null ? Calendar.isWeekend(date) : !isOpen(exchange, date));
  }

  /**
   * Whether a value of this date shows that an earlier one, which a holder lacks, will not come.
   */
  boolean endsTheWait(LocalDate date, @Nullable Calendar exchange, Holder holder) {
    return this == NONE || (!covers(date, exchange) && isOpen(holder.calendar(), date));
  }

  /** A stray date that no calendar covers is no trading day, and no reason to stop. */
  private static boolean isOpen(Calendar calendar, LocalDate date) {
    return Calendar.covers(date) && calendar.isOpen(date);
  }
}
