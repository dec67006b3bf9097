package dev.reckoner.domain.disruption;

import dev.reckoner.domain.explain.Trace;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.market.ContractDates;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.market.Market;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What makes an index's deferred trades go ahead on one day, and what that asks of people. */
public final class DeferralDeadlines {
  /** Business days after a rebalancing date for which the five-day manuals simply wait. */
  private static final int DAYS_OF_GRACE = 5;

  private final Index index;
  final LocalDate date;
  private final Market market;
  final Trace trace;
  private final Set<Need> needs = new LinkedHashSet<>();
  private final Set<String> substituted = new HashSet<>();

  public DeferralDeadlines(Index index, LocalDate date, Market market, Trace trace) {
    this.index = index;
    this.date = date;
    this.market = market;
    this.trace = trace;
  }

  public List<Need> needs() {
    return List.copyOf(needs);
  }

  DisruptionTerms terms() {
    return index.definitionOn(date).disruption();
  }

  /** A leaf that the committee takes out of the index today cannot stay frozen in it. */
  public void substitute(String leaf) {
    substituted.add(leaf);
  }

  /** Whether a disrupted commodity's trade goes ahead today all the same. Given all its leaves. */
  public boolean forceTrade(List<Leaf> leaves) {
    if (leaves.stream().map(Leaf::id).anyMatch(substituted::contains)) {
      return true;
    }
    if (terms().regime() != DisruptionTerms.Regime.LONGSTOP) {
      return false;
    }
    boolean forced = false;
    for (Leaf leaf : leaves) {
      for (Determination longstop : market.longstops(leaf.id(), index.id())) {
        if (index.calendar().nextOrSame(longstop.date()).equals(date)) {
          needs.add(new Need(Need.Kind.ADJUSTMENT_EVENT, index.id(), leaf.commodity(), date, null));
          trace.fact(longstop);
          trace.note(
              () ->
                  date
                      + " is the longstop date of "
                      + leaf.commodity()
                      + ": any deferred trade completes, and an adjustment event opens.");
          forced = true;
        }
      }
      ContractDates dates = market.contractDates(leaf.id()).orElse(null);
      if (dates != null && !index.calendar().next(date).isBefore(dates.lastChance())) {
        trace.fact(dates);
        trace.note(
            () ->
                "No trade in "
                    + leaf.commodity()
                    + " is deferred past today: "
                    + dates.describe()
                    + ".");
        forced = true;
      }
    }
    return forced;
  }

  /** Notes what is needed to end a deferral that goes on past today's close. */
  public void await(List<Leaf> leaves, LocalDate since) {
    if (terms().regime() == DisruptionTerms.Regime.FIVE_DAY) {
      LocalDate dueOn = index.calendar().plus(since, DAYS_OF_GRACE + 1);
      leaves.stream()
          .filter(leaf -> leaf.disruption() != null)
          .forEach(
              leaf -> needs.add(new Need(Need.Kind.PRICE, index.id(), leaf.id(), since, dueOn)));
    } else if (leaves.stream()
        .flatMap(leaf -> market.longstops(leaf.id(), index.id()).stream())
        .noneMatch(longstop -> longstop.date().isAfter(date))) {
      needs.add(
          new Need(Need.Kind.LONGSTOP_DATE, index.id(), leaves.get(0).commodity(), since, null));
    }
  }
}
