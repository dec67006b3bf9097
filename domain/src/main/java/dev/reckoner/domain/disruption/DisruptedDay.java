package dev.reckoner.domain.disruption;

import dev.reckoner.domain.disruption.Deferral.Freeze;
import dev.reckoner.domain.explain.Trace;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.market.Blocked;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.market.Settlement;
import dev.reckoner.domain.number.Quantity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A day on which an index has a disrupted leaf, or begins with a frozen one: the heavy manual's
 * 3.3.2. A "commodity" here is a single leaf where linked disruption does not apply.
 */
final class DisruptedDay {
  private final Map<String, Freeze> frozen;
  private final UnaryOperator<Leaf> quote;
  private final DeferralDeadlines deadlines;
  private final Trace trace;

  /** By commodity, the units that the scheduled holdings gave at the previous close. */
  private final Map<String, List<Leaf>> scheduled;

  /** The ids of the leaves that the components hold today. */
  private final Set<String> inComponents;

  /** By id, those leaves and any others that were needed, at today's quotes. */
  private final Map<String, Leaf> quoted;

  /** What was frozen at the previous close, at today's quotes. */
  private final List<Leaf> frozenLeaves;

  /** All of today's leaves of each commodity that has a disrupted one. */
  private final Map<String, List<Leaf>> disrupted;

  DisruptedDay(
      Map<String, Freeze> frozen,
      boolean linked,
      List<Leaf> unfrozen,
      List<Leaf> below,
      UnaryOperator<Leaf> quote,
      DeferralDeadlines deadlines) {
    this.frozen = frozen;
    this.quote = quote;
    this.deadlines = deadlines;
    trace = deadlines.trace;
    scheduled = byCommodity(unfrozen, linked);
    quoted = byId(below);
    inComponents = Set.copyOf(quoted.keySet());
    frozenLeaves =
        frozen.values().stream()
            .flatMap(freeze -> freeze.leaves().stream())
            .map(this::today)
            .toList();
    disrupted = byCommodity(quoted.values(), linked);
    disrupted
        .values()
        .removeIf(leaves -> leaves.stream().allMatch(leaf -> leaf.disruption() == null));
  }

  /** What the frozen commodities earn today beyond what the scheduled holdings of them do. */
  Quantity disruptionTerm() {
    boolean resumesAtClose = deadlines.terms().resumption() == DisruptionTerms.Resumption.AT_CLOSE;
    return frozen.entrySet().stream()
        .filter(each -> resumesAtClose || disrupted.containsKey(each.getKey()))
        .map(each -> termOf(each.getKey(), each.getValue()))
        .reduce(Quantity::plus)
        .map(sum -> trace.term("disruption term", "sum over the frozen commodities", sum))
        .orElse(Quantity.ZERO);
  }

  /** The sum over a commodity's leaves j of (frozen_j − unfrozen_j) × (f_j(t) − f_j(p)). */
  private Quantity termOf(String commodity, Freeze freeze) {
    Map<String, Leaf> frozenUnits = byId(freeze.leaves());
    Map<String, Leaf> unfrozenUnits = byId(scheduled.getOrDefault(commodity, List.of()));
    Map<String, Leaf> all = new TreeMap<>(unfrozenUnits);
    all.putAll(frozenUnits);
    List<Quantity> parts = new ArrayList<>();
    for (Leaf before : all.values()) {
      Quantity excess = units(frozenUnits, before.id()).minus(units(unfrozenUnits, before.id()));
      if (excess.signum() != 0) {
        Quote now = today(before).quote();
        parts.add(
            excess.times(price(now, freeze.since()).minus(price(before.quote(), freeze.since()))));
        trace.input("previous price", before.quote());
        trace.input("price", now);
      }
    }
    return trace.term(
        "frozen " + commodity,
        "sum of (frozen - unfrozen units) * (f(t) - f(p)) over " + String.join(", ", all.keySet()),
        parts.stream().reduce(Quantity::plus).orElse(Quantity.ZERO));
  }

  /**
   * A disrupted commodity stays frozen, or is frozen if it was due to trade, unless a deadline
   * forces its trade. Every other deferred trade is done.
   */
  Map<String, Freeze> freezesAtClose(boolean trades) {
    Map<String, Freeze> next = new TreeMap<>();
    disrupted.forEach(
        (commodity, leaves) -> {
          Deferral.note(leaves, trace);
          if (!deadlines.forceTrade(leaves) && (trades || frozen.containsKey(commodity))) {
            Freeze freeze = freeze(commodity);
            next.put(commodity, freeze);
            deadlines.await(leaves, freeze.since());
            trace.note(
                () ->
                    "The trade in "
                        + commodity
                        + " is deferred since "
                        + freeze.since()
                        + ": its units stay frozen at today's close.");
          }
        });
    frozen.forEach(
        (commodity, freeze) -> {
          if (!next.containsKey(commodity)) {
            trace.note(
                () ->
                    "The trade in "
                        + commodity
                        + ", deferred since "
                        + freeze.since()
                        + ", is done today.");
          }
        });
    return next;
  }

  /** The units that earned today's move, at today's quotes. */
  private Freeze freeze(String commodity) {
    Freeze earning =
        frozen.getOrDefault(
            commodity, new Freeze(deadlines.date, scheduled.getOrDefault(commodity, List.of())));
    return new Freeze(
        earning.since(),
        earning.leaves().stream()
            .filter(leaf -> leaf.units().signum() != 0)
            .map(leaf -> today(leaf).withUnits(leaf.units().settled()))
            .toList());
  }

  List<Leaf> frozenLeaves() {
    return frozenLeaves;
  }

  /** Those of the frozen leaves' quotes. */
  int flags() {
    int flags = 0;
    for (Leaf leaf : frozenLeaves) {
      // An index that is still held has passed on its flags, or has none on its holiday.
      if (leaf.quote() instanceof Settlement || !inComponents.contains(leaf.id())) {
        flags |= leaf.quote().flags();
      }
    }
    return flags;
  }

  private Leaf today(Leaf leaf) {
    return quoted.computeIfAbsent(leaf.id(), id -> quote.apply(leaf));
  }

  private static Quantity price(Quote quote, LocalDate date) {
    Quantity price = quote.price();
    if (price == null) {
      throw new Blocked(
          Obstacle.Kind.NO_DATA,
          quote.id(),
          date,
          quote.id() + " has no price on or before " + date + "; load its history");
    }
    return price;
  }

  private static Quantity units(Map<String, Leaf> leaves, String id) {
    Leaf leaf = leaves.get(id);
    return leaf == null ? Quantity.ZERO : leaf.units().carried();
  }

  private static Map<String, Leaf> byId(List<Leaf> leaves) {
    Map<String, Leaf> byId = new TreeMap<>();
    leaves.forEach(leaf -> byId.put(leaf.id(), leaf));
    return byId;
  }

  private static Map<String, List<Leaf>> byCommodity(Collection<Leaf> leaves, boolean linked) {
    return leaves.stream()
        .collect(
            Collectors.groupingBy(
                leaf -> Deferral.group(leaf, linked), TreeMap::new, Collectors.toList()));
  }
}
