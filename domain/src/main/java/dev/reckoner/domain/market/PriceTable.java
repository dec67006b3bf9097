package dev.reckoner.domain.market;

import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.number.Quantity;
import dev.reckoner.domain.number.QuantityVector;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One year of some supplied series, side by side, so that a basket need not look up each daily. */
public final class PriceTable {
  private final Market market;
  private final int year;
  private final Listing[] listings;
  private final double[][] columns;
  private final BitSet ordinaryDays = new BitSet();

  PriceTable(Market market, List<String> series, int year) {
    this.market = market;
    this.year = year;
    listings = new Listing[series.size()];
    columns = new double[listings.length][];
    ordinaryDays.set(0, Calendar.SLOTS);
    for (int i = 0; i < listings.length; i++) {
      listings[i] = market.listing(series.get(i));
      Series.Estimates prices = listings[i].ordinaryPrices(year);
      columns[i] = prices.values;
      ordinaryDays.and(prices.days);
    }
  }

  public boolean covers(Market other, LocalDate date) {
    return market == other && year == date.getYear();
  }

  /** Their prices, if each has its own that day and no flag. The function gives them in full. */
  public @Nullable QuantityVector ordinaryPrices(LocalDate date, IntFunction<Quantity> exact) {
    int day = Calendar.slot(date);
    return ordinaryDays.get(day) ? new QuantityVector(exact, columns, day) : null;
  }

  /** As {@link Market#settlement}, for the i-th. */
  public Settlement settlement(int i, LocalDate date, Holder index) {
    return listings[i].on(date, index);
  }
}
