package dev.reckoner.domain.methodology;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.market.Blocked;
import dev.reckoner.domain.market.Holder;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.PriceTable;
import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.number.Quantity;
import dev.reckoner.domain.number.QuantityVector;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A day's quotes of an index's components. On an ordinary day, when all are supplied series with
 * their own price and no flag, they stay in the market's price table until one is asked for.
 */
final class Quotes implements IntFunction<Quantity> {
  final int flags;
  private final Map<String, Integer> places;
  private final @Nullable PriceTable table;
  private final Holder index;
  private final LocalDate date;
  private final @Nullable QuantityVector ordinaryPrices;
  private final Quote @Nullable [] lookedUp;

  private Quotes(
      List<String> ids, Map<String, Integer> places, @Nullable PriceTable table, Day day) {
    this.places = places;
    this.table = table;
    index = day.index;
    date = day.date;
    ordinaryPrices = table == null ? null : table.ordinaryPrices(date, this);
    lookedUp = ordinaryPrices == null ? lookUp(ids, day) : null;
    flags = lookedUp == null ? 0 : flagsOf(lookedUp);
  }

  static Quotes of(List<String> ids, Day day) {
    Map<String, Integer> places = new HashMap<>();
    ids.forEach(id -> places.put(id, places.size()));
    return new Quotes(ids, places, tableOf(ids, day), day);
  }

  /** The same components on a later day. */
  Quotes next(List<String> ids, Day day) {
    boolean current = table == null || table.covers(day.market, day.date);
    return new Quotes(ids, places, current ? table : tableOf(ids, day), day);
  }

  private static @Nullable PriceTable tableOf(List<String> ids, Day day) {
    return ids.stream().anyMatch(day.rules::defines)
        ? null
        : day.market.priceTable(ids, day.date.getYear());
  }

  /** Quotes every component, so that all that are late are named at once. */
  private static Quote[] lookUp(List<String> ids, Day day) {
    Quote[] quotes = new Quote[ids.size()];
    Set<Obstacle> obstacles = null;
    for (int i = 0; i < quotes.length; i++) {
      try {
        quotes[i] = day.quote(ids.get(i));
      } catch (Blocked blocked) {
        obstacles = obstacles == null ? new LinkedHashSet<>() : obstacles;
        obstacles.addAll(blocked.obstacles());
      }
    }
    if (obstacles != null) {
      throw new Blocked(List.copyOf(obstacles));
    }
    return quotes;
  }

  private static int flagsOf(Quote[] quotes) {
    int flags = 0;
    for (Quote quote : quotes) {
      flags |= quote.flags();
    }
    return flags;
  }

  Quote get(int i) {
    return lookedUp != null ? lookedUp[i] : requireNonNull(table).settlement(i, date, index);
  }

  @Nullable Quote find(String id) {
    Integer place = places.get(id);
    return place == null ? null : get(place);
  }

  /** A component's price, if it is one of these and has one. */
  @Nullable Quantity price(String id) {
    Integer place = places.get(id);
    if (place == null) {
      return null;
    }
    return ordinaryPrices != null ? ordinaryPrices.get(place) : get(place).price();
  }

  /** Stops the index if it has units of something that has no price. */
  void requirePrices(Quantity[] units, Day day) {
    for (int i = 0; lookedUp != null && i < units.length; i++) {
      if (units[i].signum() != 0) {
        day.price(lookedUp[i]);
      }
    }
  }

  /** The sum over i of units[i] × (this day's price − that of the same component on another). */
  Quantity sumOfMoves(Quantity[] units, Quotes before) {
    return Quantity.sumOfMoves(units, prices(), before.prices());
  }

  Quantity sumOfMoves(Quantity[] units, Quantity[] before) {
    return Quantity.sumOfMoves(units, prices(), QuantityVector.of(before));
  }

  private QuantityVector prices() {
    if (ordinaryPrices != null) {
      return ordinaryPrices;
    }
    Quantity[] prices = new Quantity[places.size()];
    Arrays.setAll(prices, this);
    return QuantityVector.of(prices);
  }

  /** The i-th price. Zero stands in where there is none, and then no units are held. */
  @Override
  public Quantity apply(int i) {
    return Objects.requireNonNullElse(get(i).price(), Quantity.ZERO);
  }
}
