package dev.reckoner.domain.methodology;

import dev.reckoner.domain.market.Blocked;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.number.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Scheduled holdings of components, with a day's quotes. The arrays are shared, and never changed.
 */
final class Position {
  final List<String> ids;
  final Quantity[] units;
  final Quote[] quotes;
  final int flags;
  private final Quantity[] prices;

  private Position(
      List<String> ids, Quantity[] units, Quote[] quotes, Quantity[] prices, int flags) {
    this.ids = ids;
    this.units = units;
    this.quotes = quotes;
    this.prices = prices;
    this.flags = flags;
  }

  /** Quotes every component, so that all that are late are named at once. */
  static Position quoted(List<String> ids, Quantity[] units, Day day) {
    Quote[] quotes = new Quote[units.length];
    Quantity[] prices = new Quantity[units.length];
    List<Obstacle> obstacles = null;
    int flags = 0;
    for (int i = 0; i < units.length; i++) {
      try {
        Quote quote = day.quote(ids.get(i));
        Quantity price = quote.price();
        quotes[i] = quote;
        prices[i] =
            price != null ? price : units[i].signum() == 0 ? Quantity.ZERO : day.price(quote);
        flags |= quote.flags();
      } catch (Blocked blocked) {
        obstacles = obstacles == null ? new ArrayList<>() : obstacles;
        obstacles.addAll(blocked.obstacles());
      }
    }
    if (obstacles != null) {
      throw new Blocked(obstacles.stream().distinct().toList());
    }
    return new Position(ids, units, quotes, prices, flags);
  }

  /** What was held at the previous close, over today's components and at today's quotes. */
  static Position carried(@Nullable Close previous, List<String> ids, Day day) {
    if (previous != null && previous.position.ids.equals(ids)) {
      return quoted(ids, previous.position.units, day);
    }
    Map<String, Quantity> held = previous == null ? Map.of() : previous.position.holdings();
    return quoted(ids, over(ids, held), day);
  }

  static Quantity[] over(List<String> ids, Map<String, Quantity> held) {
    return ids.stream().map(id -> held.getOrDefault(id, Quantity.ZERO)).toArray(Quantity[]::new);
  }

  Position holding(Quantity... other) {
    return new Position(ids, other, quotes, prices, flags);
  }

  Map<String, Quantity> holdings() {
    Map<String, Quantity> held = new TreeMap<>();
    for (int i = 0; i < units.length; i++) {
      held.put(ids.get(i), units[i]);
    }
    return held;
  }

  @Nullable Quote find(String id) {
    int i = Collections.binarySearch(ids, id);
    return i < 0 ? null : quotes[i];
  }

  /** The sum over components i of held_i × (C_i(t) − C_i(p)). */
  Quantity gainSince(Close previous, Day day) {
    Quantity[] before = previous.position.prices;
    if (!previous.position.ids.equals(ids)) {
      before = new Quantity[units.length];
      for (int i = 0; i < units.length; i++) {
        before[i] =
            units[i].signum() == 0 ? Quantity.ZERO : day.price(day.quoteAt(previous, ids.get(i)));
      }
    }
    note(previous, day);
    return Quantity.sumOfMoves(units, prices, before);
  }

  /** Puts each component's holding, prices and contribution in the explanation. */
  void note(@Nullable Close previous, Day day) {
    for (int i = 0; day.trace.on() && i < units.length; i++) {
      if (previous == null || units[i].signum() == 0) {
        day.trace.input("price", quotes[i]);
      } else {
        day.trace.contribution(units[i], day.quoteAt(previous, ids.get(i)), quotes[i]);
      }
    }
  }

  /** Units of a leaf: the sum of holding × the component's units of that leaf. */
  List<Leaf> leaves() {
    Map<String, Leaf> leaves = new TreeMap<>();
    for (int i = 0; i < units.length; i++) {
      for (Leaf leaf : quotes[i].leaves()) {
        leaves.merge(leaf.id(), leaf.withUnits(units[i].times(leaf.units()).carried()), Leaf::plus);
      }
    }
    return List.copyOf(leaves.values());
  }
}
