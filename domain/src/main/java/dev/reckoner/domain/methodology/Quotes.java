package dev.reckoner.domain.methodology;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.calendar.Dated;
import dev.reckoner.domain.market.Blocked;
import dev.reckoner.domain.market.Board;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.number.Quantity;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A day's quotes of an index's components. On an ordinary day they are looked up only if something
 * asks for them.
 */
final class Quotes implements Quantity.Row {
  final int flags;
  private final @Nullable Board board;
  private final String index;
  private final LocalDate date;
  private final double[] nearest;
  private volatile Quote @Nullable [] quotes;

  private Quotes(Day day, @Nullable Board board, double[] nearest, int flags) {
    this.board = board;
    this.index = day.definition.id();
    this.date = day.date;
    this.nearest = nearest;
    this.flags = flags;
  }

  static Quotes of(List<String> ids, Day day) {
    return of(ids, day.board(ids, null), day);
  }

  /** The same components on a later day. */
  Quotes next(List<String> ids, Day day) {
    return of(ids, board == null ? null : day.board(ids, board), day);
  }

  /** Quotes every component, so that all that are late are named at once. */
  private static Quotes of(List<String> ids, @Nullable Board board, Day day) {
    double[] ordinary = board == null ? null : board.ordinaryPrices(day.epochDay);
    if (ordinary != null) {
      return new Quotes(day, board, ordinary, 0);
    }
    Quote[] quotes = new Quote[ids.size()];
    Set<Obstacle> obstacles = null;
    int flags = 0;
    for (int i = 0; i < quotes.length; i++) {
      try {
        quotes[i] = day.quote(ids.get(i));
        flags |= quotes[i].flags();
      } catch (Blocked blocked) {
        obstacles = obstacles == null ? new LinkedHashSet<>() : obstacles;
        obstacles.addAll(blocked.obstacles());
      }
    }
    if (obstacles != null) {
      throw new Blocked(List.copyOf(obstacles));
    }
    Quotes quoted = new Quotes(day, board, Quantity.row(prices(quotes)).nearest(), flags);
    quoted.quotes = quotes;
    return quoted;
  }

  Quote[] all() {
    Quote[] known = quotes;
    if (known == null) {
      known = new Quote[nearest.length];
      long epochDay = Dated.epochDay(date);
      for (int i = 0; i < known.length; i++) {
        known[i] = requireNonNull(board).settlement(i, date, epochDay, index);
      }
      quotes = known;
    }
    return known;
  }

  /** Whether some component may have no price at all. */
  boolean mayLackPrices() {
    return quotes != null;
  }

  @Override
  public double[] nearest() {
    return nearest;
  }

  @Override
  public Quantity[] numbers() {
    return prices(all());
  }

  /**
   * Zero stands in where there is no price, which a position allows only for a component that it
   * does not hold.
   */
  private static Quantity[] prices(Quote[] quotes) {
    Quantity[] prices = new Quantity[quotes.length];
    for (int i = 0; i < quotes.length; i++) {
      prices[i] = Objects.requireNonNullElse(quotes[i].price(), Quantity.ZERO);
    }
    return prices;
  }
}
