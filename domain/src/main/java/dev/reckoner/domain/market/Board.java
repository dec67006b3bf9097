package dev.reckoner.domain.market;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some supplied series, looked up once for all the days on which an index holds them. */
public final class Board {
  private final Market market;
  private final Listing[] listings;
  private final double[][] columns;
  private final int[] firstDays;

  Board(Market market, List<String> series) {
    this.market = market;
    listings = new Listing[series.size()];
    columns = new double[listings.length][];
    firstDays = new int[listings.length];
    for (int i = 0; i < listings.length; i++) {
      listings[i] = market.listing(series.get(i));
      columns[i] = listings[i].ordinary;
      firstDays[i] = listings[i].firstDay;
    }
  }

  public boolean isOf(Market other) {
    return market == other;
  }

  /** Their prices' nearest doubles, if each has its own price that day and no flag; else null. */
  public double @Nullable [] ordinaryPrices(long epochDay) {
    double[] prices = new double[columns.length];
    for (int i = 0; i < prices.length; i++) {
      int slot = (int) epochDay - firstDays[i];
      double price = slot >= 0 && slot < columns[i].length ? columns[i][slot] : Double.NaN;
      if (Double.isNaN(price)) {
        return null;
      }
      prices[i] = price;
    }
    return prices;
  }

  /** As {@link Market#settlement}, for the series in a place. */
  public Settlement settlement(int place, LocalDate date, long epochDay, String index) {
    return listings[place].on(date, epochDay, index);
  }
}
