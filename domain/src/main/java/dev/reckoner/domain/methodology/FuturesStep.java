package dev.reckoner.domain.methodology;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.disruption.Deferral;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.number.Quantity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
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
final class FuturesStep implements Step {
  /** The shares of its contracts, in the order of its position. */
  private record Roll(List<Quantity> shares, @Nullable LocalDate deferredSince) implements Memory {
    @Override
    public void saveTo(Checkpoint.State stored) {
      stored.since = deferredSince;
      stored.shares = shares.stream().map(Checkpoint::number).toList();
    }
  }

  private final Terms.Futures terms;
  private final Day day;

  FuturesStep(Terms.Futures terms, Day day) {
    this.terms = terms;
    this.day = day;
  }

  @Override
  public Close close(@Nullable Close previous) {
    Map<String, Quantity> scheduled = scheduledShares();
    Map<String, Quantity> before = previous == null ? scheduled : shares(previous);
    Set<String> contracts = new TreeSet<>(before.keySet());
    contracts.addAll(scheduled.keySet());
    Position today = Position.broughtForward(previous, List.copyOf(contracts), day);
    today.explain(previous, day);

    BigDecimal level = previous == null ? day.startLevel() : level(previous, before, today);
    LocalDate deferredSince =
        previous == null
            ? null
            : deferredSince(
                ((Roll) previous.memory).deferredSince(), !same(before, scheduled), today);
    Map<String, Quantity> shares = deferredSince == null ? scheduled : before;
    Position position = holdings(level, shares, today);
    day.trace.note(() -> "Shares at today's close: " + new TreeMap<>(shares) + ".");
    return new Close(
        day,
        level,
        position,
        Deferral.NONE,
        new Roll(List.of(Position.over(today.ids, shares)), deferredSince));
  }

  private BigDecimal level(Close previous, Map<String, Quantity> shares, Position today) {
    Quantity now = day.trace.term("value(t)", "sum of share(p) * f(t)", value(shares, today));
    Quantity then =
        day.trace.term("value(p)", "sum of share(p) * f(p)", value(shares, previous.position));
    return day.level("level(p) * value(t) / value(p)", previous.price().times(now).dividedBy(then));
  }

  /** Units of a contract = level(t) × its share / the sum of share × f(t). */
  private Position holdings(BigDecimal level, Map<String, Quantity> shares, Position today) {
    Quantity value = value(shares, today);
    if (value.signum() == 0) {
      throw day.stop(
          "its contracts would be sized from a price of zero",
          "correct the price, or have the committee change the contract table");
    }
    return today.withUnits(
        Arrays.stream(Position.over(today.ids, shares))
            .map(share -> Quantity.of(level).times(share).dividedBy(value).carried())
            .toArray(Quantity[]::new));
  }

  /** The shares that are due at today's close, of the number of contracts. None is zero. */
  private Map<String, Quantity> scheduledShares() {
    YearMonth month = YearMonth.from(day.date);
    String outgoing = terms.contractAtStartOf(month);
    String incoming = terms.contractAtStartOf(month.plusMonths(1));
    int rolled = terms.dayOfRoll(day.date, day.index.calendar());
    if (rolled <= 0 || outgoing.equals(incoming)) {
      return Map.of(outgoing, Quantity.ONE);
    }
    if (rolled >= terms.rollDays()) {
      return Map.of(incoming, Quantity.ONE);
    }
    Quantity days = Quantity.of(terms.rollDays());
    return Map.of(
        outgoing,
        Quantity.of(terms.rollDays() - rolled).dividedBy(days).carried(),
        incoming,
        Quantity.of(rolled).dividedBy(days).carried());
  }

  /**
   * On a disrupted day the shares stay as they were; at the next undisrupted close they catch up.
   */
  private @Nullable LocalDate deferredSince(
      @Nullable LocalDate pending, boolean rolls, Position today) {
    List<Leaf> leaves = Flag.DISRUPTED.in(today.flags()) ? today.leaves() : List.of();
    Deferral.note(leaves, day.trace);
    boolean prevented = !leaves.isEmpty() && !day.deadlines().forceTrade(leaves) && rolls;
    day.raise(Flag.DEFERRED_TRADE.when(prevented || pending != null));
    if (!prevented) {
      return null;
    }
    LocalDate since = pending == null ? day.date : pending;
    day.deadlines().await(leaves, since);
    day.trace.note(() -> "The roll is deferred since " + since + ".");
    return since;
  }

  /** It has no rebalancing dates. */
  @Override
  public List<Close.Holding> proForma(Close close, LocalDate rebalancingDate) {
    return List.of();
  }

  @Override
  public Collection<String> inputs() {
    return scheduledShares().keySet();
  }

  @Override
  public Memory restore(Checkpoint stored) {
    return new Roll(
        requireNonNull(stored.shares()).stream().map(Quantity::of).toList(), stored.since());
  }

  private static Map<String, Quantity> shares(Close close) {
    List<Quantity> all = ((Roll) close.memory).shares();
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

  private Quantity value(Map<String, Quantity> shares, Position quoted) {
    return new TreeMap<>(shares)
        .entrySet().stream()
            .map(
                each ->
                    each.getValue().times(day.price(requireNonNull(quoted.find(each.getKey())))))
            .reduce(Quantity::plus)
            .orElseThrow();
  }
}
