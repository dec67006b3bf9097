package dev.reckoner.application.knowledge;

import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.correction.Holds;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Prices;
import dev.reckoner.domain.market.Series;
import dev.reckoner.domain.market.VendorOrders;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The ledger's values from a date on. A series' earlier ones are read only if a look-back reaches
 * them.
 */
final class RecordedPrices implements Prices {
  private final View view;
  private final LocalDate from;
  private final Map<String, List<Recorded<Values>>> recent;
  private final Holds hiding;
  private final VendorOrders orders;
  private final Map<String, Series> chosen = new ConcurrentHashMap<>();
  private final Map<String, Series> whole = new ConcurrentHashMap<>();

  RecordedPrices(
      View view,
      LocalDate from,
      Map<String, List<Recorded<Values>>> recent,
      Holds hiding,
      VendorOrders orders) {
    this.view = view;
    this.from = from;
    this.recent = recent;
    this.hiding = hiding;
    this.orders = orders;
  }

  @Override
  public Series series(String id) {
    return chosen.computeIfAbsent(
        id,
        key ->
            choose(key, recent.getOrDefault(key, List.of()))
                .completeFrom(
                    from,
                    () ->
                        whole.computeIfAbsent(
                            key, same -> choose(key, view.find(Values.KIND, key)))));
  }

  @Override
  public Set<String> ids() {
    return recent.keySet();
  }

  private Series choose(String id, List<Recorded<Values>> rows) {
    List<Observation> seen = Values.observations(rows);
    if (!hiding.isEmpty()) {
      seen.removeIf(each -> hiding.hidesValue(each.origin().commit(), id, each.date()));
    }
    return Series.of(seen, orders.forSeries(id));
  }
}
