package dev.reckoner.domain.market;

import dev.reckoner.domain.calendar.Dated;
import dev.reckoner.domain.number.Quantity;
import dev.reckoner.domain.number.Row;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Some supplied series, looked up once for all the days on which an index holds them. */
public final class Board {
  /** Sixty-four days, with a bit for each. */
  private record Stretch(int number, long ordinaryDays) {}

  private final Market market;
  private final Listing[] listings;
  private final double[][] columns;
  private final int[] firstDays;
  // Days are asked for in order. A thread that races here only works its stretch out again.
  private @Nullable Stretch stretch;

  Board(Market market, List<String> series) {
    this.market = market;
    listings = new Listing[series.size()];
    columns = new double[listings.length][];
    firstDays = new int[listings.length];
    for (int i = 0; i < listings.length; i++) {
      listings[i] = market.listing(series.get(i));
      columns[i] = listings[i].nearest;
      firstDays[i] = listings[i].firstDay;
    }
  }

  public boolean isOf(Market other) {
    return market == other;
  }

  /** Whether each has its own price that day, and no flag. */
  public boolean isOrdinary(int epochDay) {
    Stretch known = stretch;
    if (known == null || known.number() != epochDay >> 6) {
      known = new Stretch(epochDay >> 6, ordinaryDaysFrom(epochDay >> 6 << 6));
      stretch = known;
    }
    return (known.ordinaryDays() >>> epochDay & 1) != 0;
  }

  /** Reading each column along a stretch also brings into the cache what the steps will need. */
  private long ordinaryDaysFrom(int first) {
    long all = -1L;
    for (int i = 0; i < columns.length; i++) {
      double[] column = columns[i];
      int start = first - firstDays[i];
      int end = Math.min(column.length, start + Long.SIZE);
      long priced = 0;
      for (int slot = Math.max(0, start); slot < end; slot++) {
        priced |= Double.isNaN(column[slot]) ? 0 : 1L << (slot - start);
      }
      all &= priced;
    }
    return all;
  }

  /** Their prices on an ordinary day, which {@code exact} gives in full. */
  public Row prices(int epochDay, Supplier<Quantity[]> exact) {
    return new Row(columns, firstDays, epochDay, exact);
  }

  /** As {@link Market#settlement}, for each. */
  public Quote[] settlements(LocalDate date, Holder index) {
    int epochDay = Dated.epochDay(date);
    Quote[] settlements = new Quote[listings.length];
    for (int i = 0; i < settlements.length; i++) {
      settlements[i] = listings[i].on(date, epochDay, index);
    }
    return settlements;
  }
}
