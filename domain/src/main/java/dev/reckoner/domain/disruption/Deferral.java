package dev.reckoner.domain.disruption;

import dev.reckoner.domain.explain.Trace;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.market.Blocked;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.market.Settlement;
import dev.reckoner.domain.number.Quantity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The leaves whose units an index has frozen at a close, because it could not trade them. */
public final class Deferral {
  public static final Deferral NONE = new Deferral(true, Map.of(), List.of());

  /**
   * The units of one commodity's leaves, frozen since a rebalancing day. Any other leaf of it is
   * frozen at zero.
   */
  public record Freeze(LocalDate since, List<Leaf> leaves) {}

  /** A day's disruption term, and what is frozen at its close. */
  public record Outcome(Quantity term, Deferral deferral, int flags) {
    public static final Outcome UNDISTURBED = new Outcome(Quantity.ZERO, NONE, 0);
  }

  private final boolean linked;
  private final Map<String, Freeze> frozen;
  private final List<Leaf> released;

  private Deferral(boolean linked, Map<String, Freeze> frozen, List<Leaf> released) {
    this.linked = linked;
    this.frozen = frozen;
    this.released = released;
  }

  public static Deferral of(boolean linked, Map<String, Freeze> frozen, List<Leaf> released) {
    return frozen.isEmpty() && released.isEmpty()
        ? NONE
        : new Deferral(linked, new TreeMap<>(frozen), released);
  }

  /** The ids of the leaves whose freeze ended at this close. */
  public List<String> released() {
    return released.stream()
        .filter(leaf -> !frozen.containsKey(group(leaf, linked)))
        .map(Leaf::id)
        .toList();
  }

  public boolean isEmpty() {
    return frozen.isEmpty();
  }

  /**
   * Whether linked disruption applied when the freezes began. That holds until the last one ends.
   */
  public boolean isLinked() {
    return linked;
  }

  /** By commodity; by leaf where linked disruption does not apply. */
  public Map<String, Freeze> frozen() {
    return Collections.unmodifiableMap(frozen);
  }

  /** The units really held, given those that the scheduled holdings give. */
  public List<Leaf> applyTo(List<Leaf> unfrozen) {
    if (frozen.isEmpty() && released.isEmpty()) {
      return unfrozen;
    }
    Map<String, Leaf> actual = new TreeMap<>();
    unfrozen.forEach(
        leaf ->
            actual.put(
                leaf.id(),
                frozen.containsKey(group(leaf, linked)) ? leaf.withUnits(Quantity.ZERO) : leaf));
    released.forEach(leaf -> actual.putIfAbsent(leaf.id(), leaf.withUnits(Quantity.ZERO)));
    frozen.values().forEach(freeze -> freeze.leaves().forEach(leaf -> actual.put(leaf.id(), leaf)));
    return List.copyOf(actual.values());
  }

  /**
   * Gives each leaf of a frozen commodity to a function, with the day on which its freeze began.
   */
  public List<Leaf> withFrozen(List<Leaf> leaves, BiFunction<Leaf, LocalDate, Leaf> change) {
    return leaves.stream()
        .map(
            leaf -> {
              Freeze freeze = frozen.get(group(leaf, linked));
              return freeze == null ? leaf : change.apply(leaf, freeze.since());
            })
        .toList();
  }

  /**
   * Moves on by one business day.
   *
   * @param unfrozen the units that the scheduled holdings gave at the previous close
   * @param below the leaves of the components today
   * @param quote today's leaf for one that no component holds any more
   * @param trades whether today is a rebalancing day
   */
  public Outcome advance(
      LocalDate date,
      List<Leaf> unfrozen,
      List<Leaf> below,
      UnaryOperator<Leaf> quote,
      boolean trades,
      Endings endings,
      Trace trace) {
    DisruptionTerms terms = endings.terms();
    boolean byCommodity = frozen.isEmpty() ? terms.linked() : linked;
    Map<String, Leaf> today = new TreeMap<>();
    below.forEach(leaf -> today.put(leaf.id(), leaf));
    UnaryOperator<Leaf> now = leaf -> today.computeIfAbsent(leaf.id(), id -> quote.apply(leaf));
    int flags = Flag.DEFERRED_TRADE.when(!frozen.isEmpty());
    for (Freeze freeze : frozen.values()) {
      for (Leaf leaf : freeze.leaves()) {
        // An index that is still held has passed on its flags, or has none on its holiday.
        boolean passedOn = today.containsKey(leaf.id());
        Quote quoted = now.apply(leaf).quote();
        flags |= passedOn && !(quoted instanceof Settlement) ? 0 : quoted.flags();
      }
    }
    Map<String, List<Leaf>> disrupted = byGroup(today.values(), byCommodity);
    disrupted
        .values()
        .removeIf(leaves -> leaves.stream().allMatch(leaf -> leaf.disruption() == null));
    Map<String, List<Leaf>> scheduled = byGroup(unfrozen, byCommodity);

    Quantity term = null;
    List<Leaf> thawed = new ArrayList<>();
    for (Map.Entry<String, Freeze> entry : frozen.entrySet()) {
      String commodity = entry.getKey();
      if (disrupted.containsKey(commodity)
          || terms.resumption() == DisruptionTerms.Resumption.AT_CLOSE) {
        Quantity part =
            term(
                commodity,
                entry.getValue(),
                scheduled.getOrDefault(commodity, List.of()),
                now,
                trace);
        term = term == null ? part : term.plus(part);
      }
      entry.getValue().leaves().forEach(leaf -> thawed.add(now.apply(leaf)));
    }

    Map<String, Freeze> next = new TreeMap<>();
    disrupted.forEach(
        (commodity, leaves) -> {
          note(leaves, trace);
          Freeze freeze = frozen.get(commodity);
          if (!endings.force(leaves) && (freeze != null || trades)) {
            LocalDate since = freeze == null ? date : freeze.since();
            List<Leaf> earning =
                freeze == null ? scheduled.getOrDefault(commodity, List.of()) : freeze.leaves();
            next.put(
                commodity,
                new Freeze(
                    since,
                    earning.stream()
                        .filter(leaf -> leaf.units().signum() != 0)
                        .map(leaf -> now.apply(leaf).withUnits(leaf.units().settled()))
                        .toList()));
            endings.await(leaves, since);
            trace.note(
                () ->
                    "The trade in "
                        + commodity
                        + " is deferred since "
                        + since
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
    return new Outcome(
        term == null
            ? Quantity.ZERO
            : trace.term("disruption term", "sum over the frozen commodities", term),
        new Deferral(byCommodity, next, thawed),
        flags | Flag.DEFERRED_TRADE.when(!next.isEmpty()));
  }

  /** The sum over a commodity's leaves j of (frozen_j − unfrozen_j) × (f_j(t) − f_j(p)). */
  private static Quantity term(
      String commodity, Freeze freeze, List<Leaf> unfrozen, UnaryOperator<Leaf> now, Trace trace) {
    Map<String, Leaf> frozenUnits = byId(freeze.leaves());
    Map<String, Leaf> unfrozenUnits = byId(unfrozen);
    Map<String, Leaf> all = new TreeMap<>(unfrozenUnits);
    all.putAll(frozenUnits);
    Quantity sum = null;
    for (Leaf before : all.values()) {
      Quantity excess = units(frozenUnits, before.id()).minus(units(unfrozenUnits, before.id()));
      if (excess.signum() != 0) {
        Quote today = now.apply(before).quote();
        Quantity part =
            excess.times(price(today, freeze.since()).minus(price(before.quote(), freeze.since())));
        sum = sum == null ? part : sum.plus(part);
        trace.input("previous price", before.quote());
        trace.input("price", today);
      }
    }
    return trace.term(
        "frozen " + commodity,
        "sum of (frozen - unfrozen units) * (f(t) - f(p)) over " + String.join(", ", all.keySet()),
        sum == null ? Quantity.ZERO : sum);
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

  /** Says in an explanation which leaves are disrupted, and why. */
  public static void note(List<Leaf> leaves, Trace trace) {
    for (Leaf leaf : leaves) {
      if (leaf.disruption() != null) {
        trace.note(
            () ->
                leaf.id() + " (" + leaf.commodity() + ") is disrupted: " + leaf.disruption() + ".");
        trace.input("price", leaf.quote());
      }
    }
  }

  private static Quantity units(Map<String, Leaf> leaves, String id) {
    Leaf leaf = leaves.get(id);
    return leaf == null ? Quantity.ZERO : leaf.units().carried();
  }

  private static Map<String, Leaf> byId(List<Leaf> leaves) {
    return leaves.stream().collect(Collectors.toMap(Leaf::id, leaf -> leaf));
  }

  private static Map<String, List<Leaf>> byGroup(Collection<Leaf> leaves, boolean linked) {
    return leaves.stream()
        .collect(
            Collectors.groupingBy(leaf -> group(leaf, linked), TreeMap::new, Collectors.toList()));
  }

  private static String group(Leaf leaf, boolean linked) {
    return linked ? leaf.commodity() : leaf.id();
  }
}
