package dev.reckoner.bootstrap.cli.demo;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Seeded random walks for every series that some indices read. They resemble no real market. */
final class SyntheticMarket {
  private static final long SEED = 20_040_212;
  private static final double DAILY_VOLATILITY = 0.012;

  private final NavigableMap<LocalDate, Map<String, BigDecimal>> days = new TreeMap<>();
  private final SortedSet<String> series = new TreeSet<>();

  SyntheticMarket(Rulebook rules, List<String> indices, LocalDate last) {
    List<Index> all = rules.graph().withComponents(indices).stream().map(rules::index).toList();
    LocalDate first =
        all.stream()
            .map(Index::startDate)
            .min(Comparator.naturalOrder())
            .orElseThrow()
            .minusDays(14);
    List<LocalDate> weekdays =
        first
            .datesUntil(last.plusDays(1))
            .filter(day -> day.getDayOfWeek().getValue() <= DayOfWeek.FRIDAY.getValue())
            .toList();
    List<LocalDate> tradingDays =
        weekdays.stream().filter(rules.calendars().get("NYMEX")::isOpen).toList();
    all.stream()
        .flatMap(index -> index.components().stream())
        .filter(id -> !rules.defines(id))
        .distinct()
        .forEach(id -> price(id, 100, DAILY_VOLATILITY, 6, tradingDays));
    all.stream()
        .flatMap(index -> index.otherSeries().stream())
        .distinct()
        .forEach(
            id -> {
              switch (id) {
                case "EURUSD" -> price(id, 1.2, DAILY_VOLATILITY / 3, 4, tradingDays);
                case "USTB13W" ->
                    rate(
                        id,
                        weekdays.stream()
                            .filter(day -> day.getDayOfWeek() == DayOfWeek.MONDAY)
                            .toList());
                default ->
                    rate(
                        id,
                        weekdays.stream()
                            .filter(
                                rules.calendars().get(id.equals("FEDL01") ? "FED" : "TARGET")
                                    ::isOpen)
                            .toList());
              }
            });
  }

  private void price(
      String id, double start, double volatility, int decimals, List<LocalDate> dates) {
    Random random = new Random(SEED ^ id.hashCode());
    double price = start;
    for (LocalDate date : dates) {
      price *= StrictMath.exp(volatility * random.nextGaussian());
      put(id, date, price, decimals);
    }
  }

  private void rate(String id, List<LocalDate> dates) {
    Random random = new Random(SEED ^ id.hashCode());
    double percent = 2;
    for (LocalDate date : dates) {
      percent += 0.002 * (2 - percent) + 0.02 * random.nextGaussian();
      put(id, date, percent, 3);
    }
  }

  private void put(String id, LocalDate date, double value, int decimals) {
    series.add(id);
    days.computeIfAbsent(date, day -> new HashMap<>())
        .put(id, BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals));
  }

  /** A wide table of the days after one date, up to another. */
  String table(LocalDate after, LocalDate upTo) {
    StringBuilder table = new StringBuilder("date," + String.join(",", series) + "\n");
    days.subMap(after, false, upTo, true)
        .forEach(
            (date, values) -> {
              table.append(date);
              series.stream()
                  .map(values::get)
                  .forEach(
                      value ->
                          table.append(',').append(value == null ? "" : value.toPlainString()));
              table.append('\n');
            });
    return table.toString();
  }

  /** A vendor's correction of one value, by so many per cent. */
  String correction(String id, LocalDate date, int percent) {
    BigDecimal wrong = requireNonNull(requireNonNull(days.get(date)).get(id));
    return "date,series,value\n"
        + date
        + ","
        + id
        + ","
        + wrong
            .multiply(BigDecimal.valueOf(100L + percent, 2))
            .setScale(wrong.scale(), RoundingMode.HALF_UP)
        + "\n";
  }
}
