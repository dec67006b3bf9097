package dev.reckoner.application.intake;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.check.Checks;
import dev.reckoner.domain.check.Consignment;
import dev.reckoner.domain.check.Doubt;
import dev.reckoner.domain.check.Thresholds;
import dev.reckoner.domain.check.Timing;
import dev.reckoner.domain.market.Contract;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.SuspectValue;
import dev.reckoner.domain.market.VendorOrders;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sorts the arriving values into those known already, those to record and those to hold. */
final class ValueScreening {
  /** Series read from the store at a time: a long history need not fit in memory twice. */
  private static final int BATCH = 100;

  private record Period(LocalDate from, LocalDate to) {}

  private final View view;
  private final Demand demand;
  private final Thresholds thresholds;
  private final LocalDate today;
  private final boolean sandbox;
  private final VendorOrders orders;
  private final Suspects suspects;

  ValueScreening(View view, Demand demand, Thresholds thresholds, LocalDate today) {
    this.view = view;
    this.demand = demand;
    this.thresholds = thresholds;
    this.today = today;
    sandbox = Installation.of(view).sandbox();
    orders = VendorOrders.of(Facts.market(view));
    suspects = new Suspects(view);
  }

  void screen(List<Arrival> arrivals) {
    Map<String, Map<Arrival, List<Reading.Value>>> bySeries = new TreeMap<>();
    for (Arrival arrival : arrivals) {
      arrival
          .reading
          .values()
          .forEach(
              value ->
                  bySeries
                      .computeIfAbsent(value.series(), key -> new LinkedHashMap<>())
                      .computeIfAbsent(arrival, key -> new ArrayList<>())
                      .add(value));
    }
    Map<Period, List<String>> byPeriod = new LinkedHashMap<>();
    bySeries.forEach(
        (series, sent) -> {
          sent.values().forEach(values -> values.sort(Comparator.comparing(Reading.Value::date)));
          byPeriod.computeIfAbsent(period(sent.values()), key -> new ArrayList<>()).add(series);
        });
    byPeriod.forEach(
        (period, all) -> {
          for (int first = 0; first < all.size(); first += BATCH) {
            List<String> batch = all.subList(first, Math.min(all.size(), first + BATCH));
            Map<String, List<Recorded<Values>>> rows =
                view.find(Values.KIND, Set.copyOf(batch), period.from(), period.to()).stream()
                    .collect(Collectors.groupingBy(Recorded::subject));
            for (String series : batch) {
              screen(
                  series,
                  requireNonNull(bySeries.get(series)),
                  rows.containsKey(series) ? rows.get(series) : lastBefore(series, period));
            }
          }
        });
  }

  /** In whole months, so that series which are sent together are read together. */
  private static Period period(Collection<List<Reading.Value>> sent) {
    LocalDate first = Collections.min(sent.stream().map(values -> values.get(0).date()).toList());
    LocalDate last =
        Collections.max(sent.stream().map(values -> values.get(values.size() - 1).date()).toList());
    return new Period(
        first.minusDays(Checks.LOOK_BACK_DAYS).withDayOfMonth(1),
        YearMonth.from(last).atEndOfMonth());
  }

  /** A series that has been silent for long may come back in another unit. */
  private List<Recorded<Values>> lastBefore(String series, Period period) {
    return demand.readers(series).isEmpty()
        ? List.of()
        : view.lastDay(Values.KIND, Set.of(series))
            .filter(period.from()::isAfter)
            .map(day -> view.find(Values.KIND, Set.of(series), day, day))
            .orElse(List.of());
  }

  private void screen(
      String series, Map<Arrival, List<Reading.Value>> sent, List<Recorded<Values>> rows) {
    SeriesRecord record = new SeriesRecord(Values.observations(rows), orders.forSeries(series));
    Checks checks =
        new Checks(thresholds.of(series), demand.isRate(series), demand.openDays(series), today);
    dropReplaced(sent);
    sent.forEach(
        (arrival, values) -> {
          List<Reading.Value> news =
              values.stream().filter(value -> isNews(arrival, value, record)).toList();
          if (news.isEmpty()) {
            return;
          }
          boolean read = !demand.readers(series).isEmpty();
          if (!read) {
            arrival.mention(
                "no index reads these series, so check their names",
                Contract.find(series).map(Contract::root).orElse(series));
          }
          Consignment consignment =
              Consignment.of(arrival.dates, news.size(), today, sandbox, thresholds);
          for (Reading.Value value : news) {
            List<Doubt> doubts =
                checks.of(
                    value.date(),
                    value.value(),
                    record.inUse(),
                    record.others(arrival.vendor, value.date()));
            boolean used = record.uses(arrival.vendor, value.date());
            // A value that no index can use must make none wait.
            List<Doubt> holding =
                doubts.isEmpty() || !read || !used
                    ? List.of()
                    : consignment.holding(doubts, timing(value, record), checks.limits());
            doubts.forEach(doubt -> arrival.note(value, doubt, !holding.isEmpty()));
            if (!used && !record.shadows(arrival.vendor, value.date())) {
              arrival.mention(
                  "the vendor "
                      + arrival.vendor
                      + " is not in the order of these series, so its values are kept and not used;"
                      + " see 'vendors'",
                  series);
            }
            if (holding.isEmpty()) {
              take(arrival, value, record);
            } else {
              arrival.hold(value, holding);
            }
          }
        });
  }

  /**
   * Where one vendor's files overlap, only the last counts, or else each load would undo and redo
   * it.
   */
  private static void dropReplaced(Map<Arrival, List<Reading.Value>> sent) {
    if (sent.size() > 1) {
      List<Arrival> lastFirst = new ArrayList<>(sent.keySet());
      Collections.reverse(lastFirst);
      Map<String, Set<LocalDate>> later = new HashMap<>();
      for (Arrival arrival : lastFirst) {
        Set<LocalDate> dates = later.computeIfAbsent(arrival.vendor, vendor -> new HashSet<>());
        requireNonNull(sent.get(arrival)).removeIf(value -> !dates.add(value.date()));
      }
    }
  }

  private boolean isNews(Arrival arrival, Reading.Value value, SeriesRecord record) {
    BigDecimal said = record.said(arrival.vendor, value.date());
    if (said != null && said.compareTo(value.value()) == 0) {
      return false;
    }
    Observation withdrawn = record.withdrawn(arrival.vendor, value.date());
    String passedOver;
    if (suspects.bars(value, arrival.vendor, today)) {
      passedOver = "these values are held or were rejected, and stay so";
    } else if (withdrawn != null
        && value.value().compareTo(requireNonNull(withdrawn.value())) == 0
        && arrival.cannotRestore(withdrawn.origin().hash())) {
      passedOver = "these values were withdrawn, and stay so";
    } else if (said != null && arrival.repeat) {
      passedOver = "it was fetched before, so later corrections of these values stand";
    } else {
      return true;
    }
    arrival.mention(passedOver, value.series() + " " + value.date());
    return false;
  }

  /** A new rate first bears on the level after its date. */
  private Timing timing(Reading.Value value, SeriesRecord record) {
    Timing own = demand.timing(value.series(), value.date());
    return own == Timing.PAST
            && demand.isRate(value.series())
            && !record.inUse().containsKey(value.date())
        ? demand.timing(
            value.series(),
            value.date().plusDays(value.date().getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1))
        : own;
  }

  private void take(Arrival arrival, Reading.Value value, SeriesRecord record) {
    if (record.said(arrival.vendor, value.date()) == null) {
      arrival.added++;
    } else {
      arrival.changed++;
    }
    record.add(arrival.vendor, value.date(), value.value());
    arrival.values.computeIfAbsent(value.series(), series -> new ArrayList<>()).add(value);
    suspects
        .held(value, arrival.vendor)
        .ifPresent(
            held -> {
              arrival.facts.add(
                  new Facts.Item(
                      held.in(SuspectValue.State.REJECTED),
                      false,
                      "replaced by " + arrival.place(value.line()),
                      arrival.hash));
              arrival.mention(
                  "these values replace ones that were held", value.series() + " " + value.date());
            });
  }
}
