package dev.reckoner.domain.methodology;

import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.number.Quantity;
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
  private final Quotes quotes;

  private Position(List<String> ids, Quantity[] units, Quotes quotes) {
    this.ids = ids;
    this.units = units;
    this.quotes = quotes;
  }

  static Position quoted(List<String> ids, Map<String, Quantity> byId, Day day) {
    return priced(ids, over(ids, byId), Quotes.of(ids, day), day);
  }

  private static Position priced(List<String> ids, Quantity[] units, Quotes quotes, Day day) {
    quotes.requirePrices(units, day);
    return new Position(ids, units, quotes);
  }

  /** What was held at the previous close, over today's components and at today's quotes. */
  static Position broughtForward(@Nullable Close previous, List<String> ids, Day day) {
    if (previous != null && previous.position.ids.equals(ids)) {
      Position before = previous.position;
      return priced(ids, before.units, before.quotes.next(ids, day), day);
    }
    return quoted(ids, previous == null ? Map.of() : previous.position.holdings(), day);
  }

  /** The same, for an index that holds one thing. */
  static Position broughtForward(@Nullable Close previous, String id, Day day) {
    List<String> before = previous == null ? List.of() : previous.position.ids;
    return broughtForward(
        previous, before.size() == 1 && before.get(0).equals(id) ? before : List.of(id), day);
  }

  static Quantity[] over(List<String> ids, Map<String, Quantity> byId) {
    Quantity[] units = new Quantity[ids.size()];
    for (int i = 0; i < units.length; i++) {
      units[i] = byId.getOrDefault(ids.get(i), Quantity.ZERO);
    }
    return units;
  }

  Position withUnits(Quantity... other) {
    return new Position(ids, other, quotes);
  }

  Position withUnits(Map<String, Quantity> other) {
    return withUnits(over(ids, other));
  }

  Map<String, Quantity> holdings() {
    Map<String, Quantity> byId = new TreeMap<>();
    for (int i = 0; i < units.length; i++) {
      byId.put(ids.get(i), units[i]);
    }
    return byId;
  }

  Quote quote(int i) {
    return quotes.get(i);
  }

  @Nullable Quote find(String id) {
    return quotes.find(id);
  }

  @Nullable Quantity price(String id) {
    return quotes.price(id);
  }

  /** Those of all its quotes. */
  int flags() {
    return quotes.flags;
  }

  /** The sum in the heavy manual's 2.3: Σ H(i,t−1) × (C(i,t) − C(i,t−1)). */
  Quantity gainSince(Close previous, Day day) {
    if (previous.position.ids.equals(ids)) {
      return quotes.sumOfMoves(units, previous.position.quotes);
    }
    Quantity[] before = new Quantity[units.length];
    for (int i = 0; i < units.length; i++) {
      before[i] =
          units[i].signum() == 0 ? Quantity.ZERO : day.price(day.quoteAt(previous, ids.get(i)));
    }
    return quotes.sumOfMoves(units, before);
  }

  /** Puts each component's holding, prices and contribution in the explanation. */
  void explain(@Nullable Close previous, Day day) {
    for (int i = 0; day.trace.on() && i < units.length; i++) {
      if (previous == null || units[i].signum() == 0) {
        day.trace.input("price", quote(i));
      } else {
        day.trace.contribution(units[i], day.quoteAt(previous, ids.get(i)), quote(i));
      }
    }
  }

  /** Units of a leaf: the sum of holding × the component's units of that leaf. */
  List<Leaf> leaves() {
    Map<String, Leaf> leaves = new TreeMap<>();
    for (int i = 0; i < units.length; i++) {
      for (Leaf leaf : quote(i).leaves()) {
        leaves.merge(
            leaf.id(),
            leaf.withUnits(
                (leaf.units().equals(Quantity.ONE) ? units[i] : units[i].times(leaf.units()))
                    .carried()),
            Leaf::plus);
      }
    }
    return List.copyOf(leaves.values());
  }
}
