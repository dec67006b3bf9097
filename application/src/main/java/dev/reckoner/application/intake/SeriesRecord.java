package dev.reckoner.application.intake;

import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Series;
import dev.reckoner.domain.market.VendorOrder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What every vendor has said of one series over a period, and which values are in use. */
final class SeriesRecord {
  private final Function<LocalDate, VendorOrder> order;
  private final Map<String, Map<LocalDate, BigDecimal>> said = new TreeMap<>();
  private final Map<String, Map<LocalDate, Observation>> withdrawn = new HashMap<>();
  private final NavigableMap<LocalDate, BigDecimal> inUse = new TreeMap<>();

  SeriesRecord(List<Observation> observations, Function<LocalDate, VendorOrder> order) {
    this.order = order;
    Map<String, Map<LocalDate, Observation>> last = new HashMap<>();
    for (Observation each : observations) {
      String vendor = each.origin().vendor();
      Observation before =
          last.computeIfAbsent(vendor, key -> new HashMap<>()).put(each.date(), each);
      if (each.value() != null) {
        of(vendor).put(each.date(), each.value());
      } else if (before != null) {
        of(vendor).remove(each.date());
        withdrawn.computeIfAbsent(vendor, key -> new HashMap<>()).put(each.date(), before);
      }
    }
    Series.of(observations, order)
        .points()
        .forEach(point -> inUse.put(point.date(), point.value()));
  }

  @Nullable BigDecimal said(String vendor, LocalDate date) {
    return of(vendor).get(date);
  }

  /** The vendor's value that a person withdrew, if the vendor has none since. */
  @Nullable Observation withdrawn(String vendor, LocalDate date) {
    return said(vendor, date) != null ? null : withdrawn.getOrDefault(vendor, Map.of()).get(date);
  }

  NavigableMap<LocalDate, BigDecimal> inUse() {
    return inUse;
  }

  boolean uses(String vendor, LocalDate date) {
    return order.apply(date).rank(vendor) >= 0;
  }

  boolean shadows(String vendor, LocalDate date) {
    return order.apply(date).shadow().contains(vendor);
  }

  /** The other vendors' values for a date. One in shadow has no say. */
  Map<String, BigDecimal> others(String vendor, LocalDate date) {
    Map<String, BigDecimal> others = new TreeMap<>();
    said.forEach(
        (other, values) -> {
          if (!other.equals(vendor) && values.containsKey(date) && uses(other, date)) {
            others.put(other, values.get(date));
          }
        });
    return others;
  }

  void add(String vendor, LocalDate date, BigDecimal value) {
    of(vendor).put(date, value);
    VendorOrder ranks = order.apply(date);
    if (uses(vendor, date)
        && others(vendor, date).keySet().stream()
            .allMatch(other -> ranks.rank(other) >= ranks.rank(vendor))) {
      inUse.put(date, value);
    }
  }

  private Map<LocalDate, BigDecimal> of(String vendor) {
    return said.computeIfAbsent(vendor, key -> new HashMap<>());
  }
}
