package dev.reckoner.domain.methodology;

import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.number.Quantity;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;

/** Which contracts a futures index is due to hold. */
final class RollSchedule {
  private RollSchedule() {}

  /** The shares at a business day's close, of the number of contracts. None is zero. */
  static Map<String, Quantity> sharesOn(Terms.Futures terms, Calendar calendar, LocalDate date) {
    YearMonth month = YearMonth.from(date);
    String outgoing = terms.contractAtStartOf(month);
    String incoming = terms.contractAtStartOf(month.plusMonths(1));
    int rolled = calendar.dayOfMonth(date) - terms.rollStart() + 1;
    if (rolled <= 0 || outgoing.equals(incoming)) {
      return Map.of(outgoing, Quantity.ONE);
    }
    if (rolled >= terms.rollDays()) {
      return Map.of(incoming, Quantity.ONE);
    }
    Quantity days = Quantity.of(terms.rollDays());
    return Map.of(
        outgoing,
        Quantity.of(terms.rollDays() - rolled).dividedBy(days).carried(),
        incoming,
        Quantity.of(rolled).dividedBy(days).carried());
  }
}
