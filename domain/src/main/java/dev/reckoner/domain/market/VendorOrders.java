package dev.reckoner.domain.market;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.fact.Fact;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** The dated order of vendors for every series. */
public final class VendorOrders {
  private static final VendorOrder ANY =
      new VendorOrder(VendorOrder.EVERY_SERIES, Fact.ALWAYS, List.of(), List.of());

  private final Map<String, NavigableMap<LocalDate, VendorOrder>> bySubject = new HashMap<>();

  private VendorOrders() {}

  /** Takes the orders among some facts. */
  public static VendorOrders of(Collection<? extends Fact> facts) {
    VendorOrders orders = new VendorOrders();
    for (Fact fact : facts) {
      if (fact instanceof VendorOrder order) {
        orders
            .bySubject
            .computeIfAbsent(order.series(), s -> new TreeMap<>())
            .put(order.from(), order);
      }
    }
    return orders;
  }

  /** The order that began last applies; on the same date, the more particular one. */
  public Function<LocalDate, VendorOrder> forSeries(String series) {
    NavigableMap<LocalDate, VendorOrder> dated = new TreeMap<>(Map.of(LocalDate.MIN, ANY));
    for (String subject :
        List.of(
            VendorOrder.EVERY_SERIES,
            Contract.find(series).map(Contract::root).orElse(series),
            series)) {
      dated.putAll(bySubject.getOrDefault(subject, Collections.emptyNavigableMap()));
    }
    return dated.size() == 1
        ? date -> ANY
        : date -> requireNonNull(dated.floorEntry(date)).getValue();
  }
}
