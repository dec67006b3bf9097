package dev.reckoner.application.scenario;

import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.market.DisruptionEvent;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Origin;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;

/** Sends prices late, not at all, or wrong, and remembers its last word on each. */
final class UnreliableVendor {
  private static final Map<String, Double> USUAL =
      new TreeMap<>(
          Map.of(
              "AU", 100.0, "AG", 50.0, "CL", 80.0, "EURUSD", 1.1, "USTB13W", 4.0, "FEDL01", 4.0,
              "ESTRON", 3.0));
  private static final List<String> PRICES = List.of("AU", "AG", "CL", "EURUSD");
  private static final LocalDate FIRST = LocalDate.of(2024, 1, 2);

  final List<Fact> events = new ArrayList<>();
  private final Map<String, NavigableMap<LocalDate, BigDecimal>> said = new TreeMap<>();
  private final Trial trial;
  private final Random random;

  UnreliableVendor(Trial trial, Random random) {
    this.trial = trial;
    this.random = random;
    trial.load(USUAL.keySet().stream().map(series -> say(series, FIRST)).toArray(String[]::new));
  }

  /** Sends the days since each series' last value. Unless it is careful, some are late or lost. */
  void catchUp(LocalDate today, boolean careful) {
    List<String> lines = new ArrayList<>();
    for (String series : USUAL.keySet()) {
      if (careful || random.nextInt(12) > 0) {
        said.get(series)
            .lastKey()
            .plusDays(1)
            .datesUntil(today.plusDays(1))
            .filter(day -> day.getDayOfWeek().getValue() < 6 && (careful || random.nextInt(30) > 0))
            .forEach(day -> lines.add(say(series, day)));
      }
    }
    if (!lines.isEmpty()) {
      trial.load(lines.toArray(String[]::new));
    }
  }

  /**
   * Corrects, supplies, withdraws or declares something about a past day, most often a recent one.
   */
  void revise(LocalDate today) {
    String series = PRICES.get(random.nextInt(PRICES.size()));
    LocalDate day = pastDay(today);
    int choice = random.nextInt(6);
    if (!day.isAfter(FIRST) || day.isAfter(said.get(series).lastKey())) {
      return;
    }
    if (choice == 0 && said.get(series).remove(day) != null) {
      trial.withdraw(series, day.toString());
    } else if (choice == 1) {
      Fact[] spell =
          day.datesUntil(day.plusDays(1 + random.nextInt(14)))
              .map(each -> new DisruptionEvent(each, series, DisruptionEvent.Kind.HEDGING))
              .toArray(Fact[]::new);
      events.addAll(List.of(spell));
      trial.state(spell);
    } else {
      trial.load(say(series, day));
    }
  }

  LocalDate pastDay(LocalDate today) {
    LocalDate day = today.minusDays(random.nextInt(List.of(4, 8, 40, 400).get(random.nextInt(4))));
    return day.minusDays(Math.max(0, day.getDayOfWeek().getValue() - 5));
  }

  Map<String, List<Observation>> lastWord() {
    Origin origin = new Origin("final", "", "vendor", 0, Instant.EPOCH);
    Map<String, List<Observation>> all = new TreeMap<>();
    said.forEach(
        (series, values) ->
            all.put(
                series,
                values.entrySet().stream()
                    .map(each -> new Observation(each.getKey(), each.getValue(), origin, 0))
                    .toList()));
    return all;
  }

  private String say(String series, LocalDate day) {
    BigDecimal value =
        BigDecimal.valueOf(USUAL.get(series) * (1 + random.nextDouble() / 20))
            .setScale(4, RoundingMode.HALF_UP);
    said.computeIfAbsent(series, key -> new TreeMap<>()).put(day, value);
    return day + "," + series + "," + value;
  }
}
