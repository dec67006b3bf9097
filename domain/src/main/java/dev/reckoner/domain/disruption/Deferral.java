package dev.reckoner.domain.disruption;

import dev.reckoner.domain.explain.Trace;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.number.Quantity;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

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
      List<Leaf> unfrozen,
      List<Leaf> below,
      UnaryOperator<Leaf> quote,
      boolean trades,
      DeferralDeadlines deadlines) {
    boolean byCommodity = frozen.isEmpty() ? deadlines.terms().linked() : linked;
    DisruptedDay day = new DisruptedDay(frozen, byCommodity, unfrozen, below, quote, deadlines);
    Quantity term = day.disruptionTerm();
    Map<String, Freeze> next = day.freezesAtClose(trades);
    boolean deferred = !frozen.isEmpty() || !next.isEmpty();
    return new Outcome(
        term,
        of(byCommodity, next, day.frozenLeaves()),
        day.flags() | Flag.DEFERRED_TRADE.when(deferred));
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

  static String group(Leaf leaf, boolean linked) {
    return linked ? leaf.commodity() : leaf.id();
  }
}
