package dev.reckoner.application.scenario;

import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Origin;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What prices really were, in a simulated life. Vendors send these, well or badly. */
final class Exchange {
  static final LocalDate FIRST = LocalDate.of(2024, 1, 2);
  static final List<String> PRICES = List.of("AU", "AG", "CL");
  static final List<String> ALL =
      List.of("AU", "AG", "CL", "EURUSD", "USTB13W", "FEDL01", "ESTRON");

  /** Each day that has no settlement, by series. */
  final Map<String, Set<LocalDate>> unsettled = new TreeMap<>();

  private final Map<String, Double> usual =
      new TreeMap<>(
          Map.of(
              "AU", 100.0, "AG", 50.0, "CL", 80.0, "EURUSD", 1.1, "USTB13W", 4.0, "FEDL01", 4.0,
              "ESTRON", 3.0));
  private final Map<String, NavigableMap<LocalDate, BigDecimal>> truth = new TreeMap<>();
  private final Random random;
  private LocalDate last = FIRST.minusDays(1);

  Exchange(Random random) {
    this.random = random;
    ALL.forEach(series -> truth.put(series, new TreeMap<>()));
    ALL.forEach(series -> unsettled.put(series, new TreeSet<>()));
  }

  /** Every weekday has a price, the index's holidays too, unless it has no settlement. */
  void tradeUpTo(LocalDate today) {
    for (LocalDate day :
        last.plusDays(1).datesUntil(today.plusDays(1)).filter(Exchange::isWeekday).toList()) {
      for (String series : ALL) {
        if (!unsettled.get(series).contains(day)) {
          truth.get(series).put(day, near(usual.get(series), 0.03));
        }
      }
    }
    last = today;
  }

  /** From the next day on, crude is really worth far more, or far less. */
  void jump() {
    usual.compute("CL", (series, price) -> price > 100 ? price / 1.8 : price * 1.8);
  }

  void haltSettlement(String series, int days) {
    last.plusDays(1)
        .datesUntil(last.plusDays(days + 1L))
        .filter(Exchange::isWeekday)
        .forEach(unsettled.get(series)::add);
  }

  /** Up or down, by about this share of the price. */
  void correct(String series, LocalDate day, double size) {
    double factor = 1 + (random.nextBoolean() ? size : -size);
    truth
        .get(series)
        .computeIfPresent(day, (key, old) -> near(old.doubleValue() * factor, size / 2));
  }

  BigDecimal price(String series, LocalDate day) {
    return truth.get(series).get(day);
  }

  BigDecimal latest(String series, LocalDate day) {
    return truth.get(series).floorEntry(day).getValue();
  }

  Map<LocalDate, BigDecimal> between(String series, LocalDate from, LocalDate to) {
    return truth.get(series).subMap(from, true, to, true);
  }

  Map<String, List<Observation>> observations() {
    Origin origin = new Origin("truth", "", "exchange", 0, Instant.EPOCH);
    Map<String, List<Observation>> all = new TreeMap<>();
    truth.forEach(
        (series, values) ->
            all.put(
                series,
                values.entrySet().stream()
                    .map(each -> new Observation(each.getKey(), each.getValue(), origin, 0))
                    .toList()));
    return all;
  }

  static boolean isWeekday(LocalDate day) {
    return day.getDayOfWeek().getValue() < 6;
  }

  private BigDecimal near(double price, double spread) {
    return BigDecimal.valueOf(price * (1 + spread * (random.nextDouble() - 0.5)))
        .setScale(6, RoundingMode.HALF_UP);
  }
}
