package dev.reckoner.domain.methodology;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.calendar.Dated;
import dev.reckoner.domain.market.Blocked;
import dev.reckoner.domain.market.Board;
import dev.reckoner.domain.market.Holder;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.number.Quantity;
import dev.reckoner.domain.number.Row;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A day's quotes of an index's components. On an ordinary day they are looked up only if something
 * asks for them.
 */
final class Quotes implements Supplier<Quantity[]> {
  final int flags;

  /** Whether each component has its own price that day, and no flag. */
  final boolean ordinary;

  private final @Nullable Board board;
  private final Holder index;
  private final LocalDate date;

  private volatile Quote @Nullable [] quotes;

  private Quotes(Day day, @Nullable Board board, Quote @Nullable [] quotes, int flags) {
    this.board = board;
    this.index = day.index;
    this.date = day.date;
    this.ordinary = quotes == null;
    this.quotes = quotes;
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
    if (board != null && board.isOrdinary(day.epochDay)) {
      return new Quotes(day, board, null, 0);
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
    return new Quotes(day, board, quotes, flags);
  }

  Quote[] all() {
    Quote[] known = quotes;
    if (known == null) {
      known = requireNonNull(board).settlements(date, index);
      quotes = known;
    }
    return known;
  }

  Row prices() {
    return ordinary ? requireNonNull(board).prices(Dated.epochDay(date), this) : Row.of(get());
  }

  /**
   * The prices. Zero stands in where there is none, which a position allows only for a component
   * that it does not hold.
   */
  @Override
  public Quantity[] get() {
    Quote[] quotes = all();
    Quantity[] prices = new Quantity[quotes.length];
    for (int i = 0; i < quotes.length; i++) {
      prices[i] = Objects.requireNonNullElse(quotes[i].price(), Quantity.ZERO);
    }
    return prices;
  }
}
