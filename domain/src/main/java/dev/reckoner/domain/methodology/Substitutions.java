package dev.reckoner.domain.methodology;

import dev.reckoner.domain.index.Intervention.Substitution;
import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.number.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The committee's substitutions in a basket, which take effect at a day's close. */
final class Substitutions {
  private static final Substitutions NONE = new Substitutions(new Substitution[0]);

  private final Substitution[] swaps;

  private Substitutions(Substitution[] swaps) {
    this.swaps = swaps;
  }

  static Substitutions on(Day day) {
    List<Substitution> swaps = day.index.actsOn(day.date, Substitution.class);
    return swaps.isEmpty() ? NONE : new Substitutions(swaps.toArray(Substitution[]::new));
  }

  boolean isEmpty() {
    return swaps.length == 0;
  }

  /** What comes in for any of some components. */
  List<String> incoming(Set<String> components) {
    return Arrays.stream(swaps)
        .filter(swap -> components.contains(swap.outgoing()))
        .map(Substitution::incoming)
        .toList();
  }

  /** A component that is substituted leaves today, disrupted or not. */
  void release(Position today, Day day) {
    for (Substitution swap : swaps) {
      day.deadlines().substitute(swap.outgoing());
      Quote quote = today.find(swap.outgoing());
      if (quote != null) {
        quote.leaves().forEach(leaf -> day.deadlines().substitute(leaf.id()));
      }
    }
  }

  /** Each as a change to make in any holdings, in turn. */
  List<UnaryOperator<Map<String, Quantity>>> exchanges(Position today, Day day) {
    return Arrays.stream(swaps).map(swap -> exchange(swap, today, day)).toList();
  }

  /** Exchanges the outgoing component for the same value of the incoming one, at today's levels. */
  private static UnaryOperator<Map<String, Quantity>> exchange(
      Substitution swap, Position today, Day day) {
    Quote outgoing = today.find(swap.outgoing());
    Quote incoming = today.find(swap.incoming());
    day.trace.fact(swap);
    return units -> {
      Map<String, Quantity> after = new TreeMap<>(units);
      Quantity out = after.remove(swap.outgoing());
      if (out != null && outgoing != null && incoming != null && out.signum() != 0) {
        Quantity own = after.getOrDefault(swap.incoming(), Quantity.ZERO);
        Quantity bought = out.times(day.price(outgoing)).dividedBy(day.sizingPrice(incoming));
        after.put(
            swap.incoming(),
            day.trace.term(
                "holding",
                swap.incoming(),
                "own + outgoing holding * C(outgoing) / C(incoming)",
                own.plus(bought).carried()));
      }
      return after;
    };
  }
}
