package dev.reckoner.domain.methodology;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.disruption.Deferral;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.number.Quantity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Rolling futures, by the method common in the trade. This method is Reckoner's own, not a
 * manual's.
 */
final class FuturesStep {
  private FuturesStep() {}

  static Close close(Terms.Futures terms, @Nullable Close previous, Day day) {
    Map<String, Quantity> scheduled = RollSchedule.sharesOn(terms, day.index.calendar(), day.date);
    Map<String, Quantity> before = previous == null ? scheduled : shares(previous);
    Set<String> contracts = new TreeSet<>(before.keySet());
    contracts.addAll(scheduled.keySet());
    Position held = Position.carried(previous, List.copyOf(contracts), day);
    held.note(previous, day);

    BigDecimal level;
    LocalDate deferredSince = null;
    if (previous == null) {
      level = day.startLevel();
    } else {
      Quantity now = day.trace.term("value(t)", "sum of share(p) * f(t)", value(before, held, day));
      Quantity then =
          day.trace.term(
              "value(p)", "sum of share(p) * f(p)", value(before, previous.position, day));
      level =
          day.level("level(p) * value(t) / value(p)", previous.price().times(now).dividedBy(then));
      deferredSince =
          deferredSince(
              ((Memory.Roll) previous.memory).deferredSince(), !same(before, scheduled), held, day);
    }

    Map<String, Quantity> shares = deferredSince == null ? scheduled : before;
    Quantity value = value(shares, held, day);
    if (value.signum() == 0) {
      throw day.stop(
          "its contracts would be sized from a price of zero",
          "correct the price, or have the committee change the contract table");
    }
    Quantity[] byContract = Position.over(held.ids, shares);
    Quantity[] units =
        Arrays.stream(byContract)
            .map(share -> Quantity.of(level).times(share).dividedBy(value).carried())
            .toArray(Quantity[]::new);
    day.trace.note(() -> "Shares at today's close: " + new TreeMap<>(shares) + ".");
    return new Close(
        day,
        level,
        held.holding(units),
        Deferral.NONE,
        new Memory.Roll(List.of(byContract), deferredSince));
  }

  /**
   * On a disrupted day the shares stay as they were; at the next undisrupted close they catch up.
   */
  private static @Nullable LocalDate deferredSince(
      @Nullable LocalDate pending, boolean rolls, Position held, Day day) {
    List<Leaf> leaves = Flag.DISRUPTED.in(held.flags) ? held.leaves() : List.of();
    Deferral.note(leaves, day.trace);
    boolean prevented = !leaves.isEmpty() && !day.endings().force(leaves) && rolls;
    day.raise(Flag.DEFERRED_TRADE.when(prevented || pending != null));
    if (!prevented) {
      return null;
    }
    LocalDate since = pending == null ? day.date : pending;
    day.endings().await(leaves, since);
    day.trace.note(() -> "The roll is deferred since " + since + ".");
    return since;
  }

  private static Map<String, Quantity> shares(Close close) {
    List<Quantity> all = ((Memory.Roll) close.memory).shares();
    Map<String, Quantity> shares = new TreeMap<>();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).signum() != 0) {
        shares.put(close.position.ids.get(i), all.get(i));
      }
    }
    return shares;
  }

  private static boolean same(Map<String, Quantity> some, Map<String, Quantity> others) {
    return some.keySet().equals(others.keySet())
        && some.entrySet().stream()
            .allMatch(
                each ->
                    each.getValue().minus(requireNonNull(others.get(each.getKey()))).signum() == 0);
  }

  private static Quantity value(Map<String, Quantity> shares, Position quoted, Day day) {
    return new TreeMap<>(shares)
        .entrySet().stream()
            .map(
                each ->
                    each.getValue().times(day.price(requireNonNull(quoted.find(each.getKey())))))
            .reduce(Quantity::plus)
            .orElseThrow();
  }
}
