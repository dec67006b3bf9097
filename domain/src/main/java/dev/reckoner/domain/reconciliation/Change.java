package dev.reckoner.domain.reconciliation;

import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Market;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * One thing that the other side may have otherwise.
 *
 * @param numbers how many of its numbers were solved from their levels
 * @param days those on whose closes it bears directly
 * @param readers the indices that it reaches other than through a component
 * @param rules each replaces any that has its key
 */
record Change(
    Cause cause,
    String subject,
    int numbers,
    Span days,
    Set<String> readers,
    List<Rule> rules,
    BiFunction<Market, Rulebook, Market> market,
    String detail,
    String mend) {
  static Change ofRules(
      Cause cause,
      String subject,
      Span days,
      String index,
      List<Rule> rules,
      String detail,
      String mend) {
    return new Change(
        cause, subject, 0, days, Set.of(index), rules, (market, book) -> market, detail, mend);
  }

  Change solving(int count) {
    return new Change(cause, subject, count, days, readers, rules, market, detail, mend);
  }
}
