package dev.reckoner.application.restatement;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.correction.ErrorKind;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Series;
import dev.reckoner.domain.market.VendorOrder;
import dev.reckoner.domain.market.VendorOrders;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds which of the changes that came together are the correction. The rest is no part of the
 * error, such as a coming holiday or another series' history, and must not be declined with it.
 */
final class Isolation {
  /** Each trial is a recalculation. What has not been cleared by then stays in the case. */
  private static final int MOST_TRIALS = 32;

  private final Predicate<List<Change>> explains;
  private List<Change> kept;
  private int trials;

  private Isolation(List<Change> all, Predicate<List<Change>> explains) {
    this.kept = all;
    this.explains = explains;
  }

  /**
   * A value that replaces or withdraws one in use on an official day is a correction by nature, and
   * so is a rule that was brought as one. Anything else is left out if the levels stand without
   * hiding it.
   *
   * @param last the last official day of any index that the changes reach
   * @param explains whether the official levels stand when just some changes are hidden
   */
  static List<Change> of(
      List<Change> together,
      View view,
      long assessed,
      LocalDate last,
      Predicate<List<Change>> explains) {
    VendorOrders orders = VendorOrders.of(Facts.market(view));
    Set<String> brought = Cases.unassessedCorrections(view);
    List<Change> certain = new ArrayList<>();
    List<Change> doubtful = new ArrayList<>();
    for (Change change : together) {
      if (change.values().isEmpty()) {
        boolean reported =
            change.isOfTheEngine()
                || change.rule().filter(known -> brought.contains(known.name())).isPresent();
        (reported ? certain : doubtful).add(change);
      } else {
        Set<LocalDate> corrected = correctedDays(change, view, assessed, last, orders);
        change.on(corrected::contains).ifPresent(certain::add);
        change.on(day -> !day.isAfter(last) && !corrected.contains(day)).ifPresent(doubtful::add);
      }
    }
    List<Change> all = Stream.concat(certain.stream(), doubtful.stream()).toList();
    Isolation isolation = new Isolation(all, explains);
    // An error is usually all in the data, or all in the rules.
    for (ErrorKind other : List.of(ErrorKind.CALCULATION, ErrorKind.INPUT)) {
      isolation.clears(isolation.kept.stream().filter(change -> change.kind() == other).toList());
    }
    doubtful.retainAll(isolation.kept);
    isolation.clearSomeOf(doubtful);
    return isolation.kept;
  }

  private static Set<LocalDate> correctedDays(
      Change change, View view, long assessed, LocalDate last, VendorOrders orders) {
    Function<LocalDate, VendorOrder> order = orders.forSeries(change.subject());
    List<Observation> all =
        Values.observations(view.find(Values.KIND, Set.of(change.subject()), change.from(), last));
    Series before =
        Series.of(all.stream().filter(each -> each.origin().commit() <= assessed).toList(), order);
    Series after = Series.of(all, order);
    Set<LocalDate> days = new HashSet<>();
    for (Observation said : change.values()) {
      Series.Point was = said.date().isAfter(last) ? null : before.on(said.date());
      Series.Point is = after.on(said.date());
      if (said.value() == null
          || (was != null && (is == null || is.value().compareTo(was.value()) != 0))) {
        days.add(said.date());
      }
    }
    return days;
  }

  private void clearSomeOf(List<Change> some) {
    if (!clears(some) && some.size() > 1) {
      clearSomeOf(some.subList(0, some.size() / 2));
      clearSomeOf(some.subList(some.size() / 2, some.size()));
    }
  }

  /** Leaves some changes out, if the others explain the difference. */
  private boolean clears(List<Change> some) {
    Set<Change> out = Collections.newSetFromMap(new IdentityHashMap<>());
    out.addAll(some);
    List<Change> rest = kept.stream().filter(change -> !out.contains(change)).toList();
    if (some.isEmpty() || rest.isEmpty() || trials++ >= MOST_TRIALS || !explains.test(rest)) {
      return false;
    }
    kept = rest;
    return true;
  }
}
