package dev.reckoner.adapters.marketdata.definition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.reckoner.domain.Words;
import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.calendar.Calendars;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.CoreSet;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Universe;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Funding;
import dev.reckoner.domain.market.SeriesEntry;
import dev.reckoner.domain.number.Quantity;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInCatalogueTest {
  private static final List<Rule> RULES = new YamlDefinitions().builtIn();
  private static final Calendars CALENDARS =
      Calendars.of(all(CalendarDefinition.class), all(CalendarException.class));

  @ParameterizedTest
  @CsvSource({
    "NYMEX, 1997-01-20, true",
    "NYMEX, 1998-01-19, false",
    "NYMEX, 2001-09-11, false",
    "NYMEX, 2001-09-13, false",
    "FED, 1985-01-21, true",
    "TARGET, 1999-04-02, true",
    "TARGET, 1999-04-05, true",
    "TARGET, 1999-12-31, false",
    "TARGET, 2000-04-21, false",
    "TARGET, 2001-12-31, false",
    "NYMEX, 2004-06-11, false",
    "NYMEX, 2007-01-02, false",
    "NYMEX, 2012-10-29, true",
    "NYMEX, 2018-12-05, true",
    "NYMEX, 2025-01-09, true",
    "NYMEX, 2010-12-31, true",
    "NYMEX, 2021-12-31, true",
    "NYMEX, 2021-12-24, false",
    "NYMEX, 2021-06-18, true",
    "NYMEX, 2022-06-20, false",
    "NYMEX, 2027-06-18, false",
    "NYMEX, 2024-10-14, true",
    "NYMEX, 2038-04-23, false",
    "FED, 2024-03-29, true",
    "FED, 2024-10-14, false",
    "FED, 2020-07-03, true",
    "FED, 2018-11-12, false",
    "TARGET, 2023-01-02, true",
    "TARGET, 2024-05-01, false",
    "TARGET, 2024-12-26, false",
    "FX, 2023-01-02, false",
    "FX, 2024-04-01, true",
    "FX, 2021-12-27, true",
    "EUA, 2024-04-01, false",
    "EUA, 2024-03-29, false"
  })
  void calendarsKnowTheirEdgeDates(String calendar, LocalDate date, boolean open) {
    assertThat(CALENDARS.get(calendar).isOpen(date)).isEqualTo(open);
  }

  @Test
  void calendarsMatchTheReferenceList() throws IOException {
    List<String> listed = Files.readAllLines(shared("calendars.csv"));
    List<String> ruled = new ArrayList<>();
    for (String id : CALENDARS.ids()) {
      LocalDate.of(2004, 1, 1)
          .datesUntil(LocalDate.of(2031, 1, 1))
          .filter(day -> day.getDayOfWeek().getValue() <= 5 && !CALENDARS.get(id).isOpen(day))
          .forEach(day -> ruled.add(id + "," + day));
    }
    assertThat(new TreeSet<>(ruled)).isEqualTo(new TreeSet<>(listed.subList(1, listed.size())));
  }

  @Test
  void eachManualHasItsSeriesAndTerms() {
    assertThat(
            all(Definition.class).stream()
                .collect(
                    Collectors.groupingBy(
                        d ->
                            String.join(
                                " ",
                                Words.of(d.manual()),
                                d.terms().type(),
                                d.startDate().toString(),
                                String.valueOf(d.liveDate()),
                                d.rounding().text(),
                                Words.of(d.disruption().regime())),
                        Collectors.counting())))
        .isEqualTo(
            Map.of(
                "capped basket 2004-02-12 2014-12-01 7 significant five-day", 62L,
                "capped total-return 2004-02-12 2014-12-01 7 significant five-day", 62L,
                "heavy basket 2013-01-14 2023-04-28 8 decimals longstop", 52L,
                "carry basket 2006-04-28 2020-12-01 8 decimals longstop", 1L,
                "fx fx-converted 2004-10-29 2021-01-20 8 decimals five-day", 2L));
    assertThat(all(Definition.class)).extracting(Definition::title).doesNotHaveDuplicates();
  }

  @Test
  void idsMatchTheReferenceLevels() throws IOException {
    try (BufferedReader levels =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(
                    Files.newInputStream(shared("conformance/catalogue/expected.csv.gz"))),
                UTF_8))) {
      assertThat(all(Definition.class))
          .extracting(Definition::id)
          .containsExactlyInAnyOrderElementsOf(
              levels
                  .lines()
                  .skip(1)
                  .map(line -> line.split(",", -1)[1])
                  .collect(Collectors.toSet()));
    }
  }

  @Test
  void rulesGiveTheReferenceWeights() throws IOException {
    Map<String, Double> listed = new TreeMap<>();
    Files.readAllLines(shared("peers/weights.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .forEach(row -> listed.put(row[0] + " " + row[2], Double.parseDouble(row[3])));
    Map<String, Double> ruled = new TreeMap<>();
    ruledWeights()
        .forEach(
            (id, weights) ->
                weights.forEach(
                    (component, weight) ->
                        ruled.put(id + " " + component, weight.exact().doubleValue())));
    assertThat(ruled.keySet()).isEqualTo(listed.keySet());
    listed.forEach(
        (key, weight) -> assertThat(ruled.get(key)).as(key).isCloseTo(weight, within(1e-15)));
  }

  @Test
  void ruledWeightsSumToOneOverSeriesOfTheTable() {
    Set<String> table =
        all(SeriesEntry.class).stream().map(SeriesEntry::series).collect(Collectors.toSet());
    assertThat(ruledWeights())
        .hasSize(114)
        .allSatisfy(
            (id, weights) -> {
              assertThat(table).containsAll(weights.keySet());
              assertThat(
                      weights.values().stream()
                          .map(Quantity::exact)
                          .reduce(BigDecimal.ZERO, BigDecimal::add))
                  .isCloseTo(BigDecimal.ONE, within(new BigDecimal("1e-30")));
            });
  }

  @Test
  void theSeriesTableAgreesWithBothUniverses() {
    Map<String, String> table =
        all(SeriesEntry.class).stream()
            .collect(Collectors.toMap(SeriesEntry::series, SeriesEntry::commodity));
    for (Universe universe : all(Universe.class)) {
      for (Universe.Commodity commodity : universe.commodities()) {
        Stream.of(commodity.f0(), commodity.f3())
            .filter(Objects::nonNull)
            .forEach(series -> assertThat(table).containsEntry(series, commodity.name()));
      }
    }
    assertThat(table.get("MQSCLLLE")).isEqualTo(table.get("MQSDLLER")).isEqualTo("Lead");
    assertThat(table.get("MQSDHGER")).isNotEqualTo(table.get("MQSDLPER"));
    assertThat(all(SeriesEntry.class)).allMatch(entry -> entry.calendar() == null);
  }

  @Test
  void dollarsAndEurosAreFundedAndQuoted() {
    assertThat(RULES)
        .contains(
            new Funding("USD", "FEDL01", "FED", 360, 1, null),
            new Funding(
                "EUR",
                "ESTRON",
                "TARGET",
                360,
                1,
                new Funding.Predecessor(
                    LocalDate.of(2019, 10, 2), "EONIA", new BigDecimal("-0.085"))),
            new CurrencyPair("USD", "EUR", "EURUSD", -1, "FX"),
            new CurrencyPair("EUR", "USD", "EURUSD", 1, "FX"));
  }

  private static Map<String, Map<String, Quantity>> ruledWeights() {
    Map<String, Map<String, Quantity>> weights = new TreeMap<>();
    for (Definition definition : all(Definition.class)) {
      if (definition.terms() instanceof Terms.Basket basket
          && basket.weighting() instanceof Weighting.OverCoreSet rule) {
        Universe universe = about(Universe.class, rule.universe());
        weights.put(
            definition.id(),
            rule.weights(
                universe,
                about(CoreSet.class, rule.universe()).commodities().stream()
                    .map(universe::commodity)
                    .toList()));
      }
    }
    return weights;
  }

  private static <T extends Rule> T about(Class<T> type, String subject) {
    return all(type).stream()
        .filter(rule -> rule.subject().equals(subject))
        .findFirst()
        .orElseThrow();
  }

  private static <T> List<T> all(Class<T> type) {
    return RULES.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static Path shared(String name) {
    Path file = Path.of("../../shared", name);
    assumeTrue(Files.exists(file), "the reference data is not beside this checkout");
    return file;
  }
}
