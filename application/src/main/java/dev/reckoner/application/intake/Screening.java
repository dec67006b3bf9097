package dev.reckoner.application.intake;

import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.check.Checks;
import dev.reckoner.domain.check.Thresholds;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Origin;
import dev.reckoner.domain.market.SuspectValue;
import dev.reckoner.domain.market.VendorOrders;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** All that the checks need to know of the ledger at one commit. It opens a review of a series. */
final class Screening {
  /** The days whose values are read. */
  record Period(LocalDate from, LocalDate to) {}

  final View view;
  final Readership readership;
  final Demand demand;
  final Thresholds thresholds;
  final LocalDate today;
  final VendorOrders orders;
  final Suspects suspects;

  /** Values on record that a review has found to be doubtful after all. */
  final Set<SuspectValue> unsupported = new LinkedHashSet<>();

  private final Provenance provenance;

  Screening(
      View view, Rulebook rules, Collection<Fact> market, Thresholds thresholds, Instant now) {
    this.view = view;
    this.thresholds = thresholds;
    readership = new Readership(rules, market);
    demand = new Demand(view, readership, now);
    today = PublicationTime.dayOf(now);
    orders = VendorOrders.of(market);
    suspects = new Suspects(view);
    provenance = new Provenance(view, suspects);
  }

  /**
   * Around some dates and those that are held. In whole months, so that series which are sent
   * together are read together.
   */
  Period period(String series, LocalDate first, LocalDate last) {
    NavigableSet<LocalDate> dates = new TreeSet<>(List.of(first, last));
    suspects.held(series).forEach(value -> dates.add(value.date()));
    LocalDate from = dates.first().minusDays(Checks.LOOK_BACK_DAYS).withDayOfMonth(1);
    return new Period(
        from.isBefore(Ledger.EARLIEST) ? Ledger.EARLIEST : from,
        YearMonth.from(dates.last()).atEndOfMonth());
  }

  SeriesReview review(String series, LocalDate first, LocalDate last) {
    return review(series, first, read(series, period(series, first, last)));
  }

  /** A review in which some values on record, given by date, have not come. */
  SeriesReview reviewWithout(String series, List<Observation> absent) {
    LocalDate first = absent.get(0).date();
    Period period = period(series, first, absent.get(absent.size() - 1).date());
    return review(series, first, read(series, period), absent);
  }

  /**
   * Opens a review of values from a date on.
   *
   * @param recent the series' values in their {@link #period}
   */
  SeriesReview review(String series, LocalDate first, List<Observation> recent) {
    return review(series, first, recent, List.of());
  }

  /** Each vendor's last word on the days after a date, by date. */
  List<Observation> after(String series, LocalDate date) {
    return new LastWords(read(series, new Period(date, Ledger.LATEST)))
        .all().stream()
            .filter(each -> each.date().isAfter(date))
            .sorted(
                Comparator.comparing(Observation::date)
                    .thenComparing(each -> each.origin().vendor()))
            .toList();
  }

  Trust trust(String series, Observation value) {
    return provenance.of(series, value);
  }

  /** Records what its reviews concluded, and gives the values that they released. */
  List<SuspectValue> conclude(Draft draft, List<SuspectValue> rejudged) {
    holdUnsupported(draft, "held when the value before it changed");
    return Suspects.recordRejudged(draft, rejudged);
  }

  /** Takes them off the record, and gives them. */
  List<SuspectValue> holdUnsupported(Draft draft, String place) {
    List<SuspectValue> held = List.copyOf(unsupported);
    for (SuspectValue each : held) {
      Origin taken = new Origin(place, "", each.vendor(), draft.number(), draft.now());
      Values.record(draft, each.series(), List.of(new Observation(each.date(), null, taken, 0)));
    }
    if (!held.isEmpty()) {
      Suspects.record(draft, held, place);
      IntakeAlerts.held(draft, held, readership.reach(held));
    }
    return held;
  }

  private SeriesReview review(
      String series, LocalDate first, List<Observation> recent, List<Observation> absent) {
    SeriesRecord record = record(series, recent, absent);
    LocalDate from = period(series, first, first).from();
    LocalDate earliest =
        suspects.held(series).stream()
            .map(SuspectValue::date)
            .filter(first::isAfter)
            .findFirst()
            .orElse(first);
    LocalDate yardstick = record.precedents.trusted().lowerKey(earliest);
    // After a silence, or a spell of doubtful values, the last trusted one may be of any age.
    if ((yardstick == null || yardstick.isBefore(from))
        && !(recent.isEmpty() && view.lastDay(Values.KIND, Set.of(series)).isEmpty())) {
      record = record(series, Values.observations(view.find(Values.KIND, series)), absent);
    }
    return new SeriesReview(series, record, this);
  }

  private List<Observation> read(String series, Period period) {
    return Values.observations(view.find(Values.KIND, Set.of(series), period.from(), period.to()));
  }

  private SeriesRecord record(
      String series, List<Observation> observations, List<Observation> absent) {
    SeriesRecord record = new SeriesRecord(orders.forSeries(series));
    for (Observation each : observations) {
      String vendor = each.origin().vendor();
      if (each.value() == null) {
        record.withdraw(each.date(), vendor);
      } else {
        record.add(
            each.date(), new SeriesRecord.Word(vendor, each.value(), provenance.of(series, each)));
      }
    }
    absent.forEach(each -> record.withdraw(each.date(), each.origin().vendor()));
    return record;
  }
}
