package dev.reckoner.adapters.marketdata.definition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.calendar.Schedule;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.Manual;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlDefinitionsTest {
  private static final String BASKET =
      """
      - id: B
        type: basket
        calendar: NYMEX
        currency: USD
        start-date: 2020-01-14
        start-level: 1000
        rounding: 8 decimals
        rebalance-on: business day 9
        rebalance-type: perfect-weight
        weights: {X: 0.25, Y: -0.75}
      """;
  private static final String FUTURES =
      BASKET.substring(0, BASKET.indexOf("  rebalance-on")).replace("basket", "futures")
          + """
            root: CL
            contracts: [G, H, J, K, M, N, Q, U, V, X, Z, F+]
            roll-start: 5
            roll-days: 5
          """;

  @Test
  void readsABasketWithItsDefaultsAndItsPlace() {
    Definition basket =
        new Definition(
            "B",
            Fact.ALWAYS,
            "B",
            Manual.COMPOSITE,
            "NYMEX",
            "USD",
            LocalDate.of(2020, 1, 14),
            new BigDecimal("1000"),
            Rounding.parse("8 decimals"),
            null,
            DisruptionTerms.DEFAULT,
            new Terms.Basket(
                Weighting.Stated.fixed(
                    Map.of("X", new BigDecimal("0.25"), "Y", new BigDecimal("-0.75"))),
                new Schedule.BusinessDay(9),
                Terms.RebalanceType.PERFECT_WEIGHT,
                1,
                List.of()));
    assertThat(read("# note\n" + BASKET)).isEqualTo(Map.of(basket, "f.yaml:2"));
  }

  @Test
  void aLaterVersionStatesItsOwnTerms() {
    List<Rule> versions =
        List.copyOf(
            read(BASKET
                    + BASKET
                    + """
                      effective-from: 2021-03-01
                      live-date: 2020-06-01
                      disruption-regime: longstop
                      resumption: literal
                      linked-disruption: no
                    """)
                .keySet());
    assertThat(versions)
        .extracting(Rule::bearsFrom)
        .containsExactly(Fact.ALWAYS, LocalDate.of(2021, 3, 1));
    Definition later = (Definition) versions.get(1);
    assertThat(later.liveDate()).isEqualTo("2020-06-01");
    assertThat(later.disruption())
        .isEqualTo(
            new DisruptionTerms(
                DisruptionTerms.Regime.LONGSTOP, DisruptionTerms.Resumption.LITERAL, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          start-date     | Start_Date
          rebalance-on   | rebalanceOn
          type: basket   | TYPE: Basket
          NYMEX          | nymex
          USD            | "usd "
          perfect-weight | Perfect Weight
          0.25           | 25%
          0.25           | 25 %
          0.25           | "0,25"
          -0.75          | −0.75
          1000           | 1 000
          2020-01-14     | 2020/1/14
          2020-01-14     | 14.01.2020
          2020-01-14     | 1/14/2020
          2020-01-14     | 14-JAN-2020
          2020-01-14     | January 14, 2020
          2020-01-14     | 2020-01-14T00:00:00Z
          """)
  void otherSpellingsMeanTheSame(String clean, String typed) {
    assertThat(read(BASKET.replace(clean, typed))).isEqualTo(read(BASKET));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id: B               | id: ../B          | 1: id: '../B' cannot be an id
          id: B               | id: a b           | 1: id: 'a b' cannot be an id
          id: B               | id: nul           | 1: id: 'nul' cannot name a file
          basket              | bucket            | 2: type: 'bucket' is not one of
          USD                 | dollars           | 4: currency: 'dollars' is not a currency
          2020-01-14          | 01/02/2020        | 5: start-date: '01/02/2020' could have the day or the month first
          2020-01-14          | 2020-02-30        | 5: start-date: '2020-02-30' is not a date
          2020-01-14          | 0202-01-14        | 5: start-date: '0202-01-14' is outside the years
          1000                | 1,000             | 6: start-level: the comma in '1,000' could mark
          1000                | 0                 | 6: start-level: '0' is not above zero
          0.25                | 0,25              | 10: '25' is not a component with a weight
          0.25                | .nan              | 10: X: '.nan' is not a number
          {X: 0.25, Y: -0.75} | {}                | 10: 'weights' is missing or names no component
          weights: {X: 0.25, Y: -0.75} | dated-weights: [{from: 2020-02-01, weights: {X: 1}}] | 10: no weights are in force on 2020-01-14
          weights: {X: 0.25, Y: -0.75} | weighting: {rule: heavy, universe: u, curve: F0, target: T, target-weight: 30} | 10: target-weight: '30' is not above 0 and at most 1
          """)
  void aMistakeGetsOneMessageAtItsLine(String clean, String typed, String message) {
    assertThat(problems(BASKET.replace(clean, typed)))
        .singleElement()
        .asString()
        .startsWith("f.yaml:" + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          F+]          | F]                                    | 9: contracts: F has expired by month 12
          `, F+]`      | ]                                     | 9: 'contracts' needs 12 month codes
          roll-days: 5 | roll-days: 20                         | 11: the roll would end after business day 23
          root: CL     | root: CL;  contract-exceptions: {2020-05: NGN2020} | 9: 2020-05: 'NGN2020' is not a contract of CL
          root: CL     | root: CL;  contract-exceptions: {2020-05: CLH2020} | 9: 2020-05: CLH2020 has expired
          root: CL     | root: CL;  contract-exceptions: {May: CLN2020}     | 9: 'May' is not a month
          """)
  void aContractTableIsChecked(String clean, String typed, String message) {
    assertThat(problems(FUTURES.replace(clean, typed.replace(';', '\n'))))
        .singleElement()
        .asString()
        .startsWith("f.yaml:" + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {type: calendar, id: C}                                              | the calendar states nothing
          {type: calendar, id: C, holidays: [{day: february 30}]}              | is not a day of every year
          {type: calendar, id: C, holidays: [{day: easter, weekend: lost}]}    | applies only to a holiday on a fixed date
          {type: calendar, id: C, open: 2024-01-02, closed: 2024-01-02}        | 2024-01-02 in calendar C is stated twice
          {type: currency, id: GBP, rate: R, calendar: C, day-count: 36}       | day-count: '36'
          {type: currency-pair, base: USD, target: GBP, series: S, calendar: C, quoted-as: GBPUSD} | write 'GBP per USD' or 'USD per GBP'
          {type: core-set, universe: u, commodities: [Gold, gold]}             | 'gold' is listed twice
          {type: universe, id: u, commodities: [{name: A, f0: X}, {name: B, f0: X}]} | 'X' is listed twice
          {type: series, commodity: Gold}                                      | 'id' is missing
          words                                                                | expected a definition here
          """)
  void referenceDataIsChecked(String item, String message) {
    assertThat(problems("- " + item))
        .singleElement()
        .asString()
        .startsWith("f.yaml:1: ")
        .contains(message);
  }

  @Test
  void exceptionsAloneDoNotRedefineACalendar() {
    assertThat(read("- {type: calendar, id: eua, closed: 2024-03-13, open: [2024-04-01]}").keySet())
        .containsExactly(
            new CalendarException("EUA", LocalDate.of(2024, 3, 13), false),
            new CalendarException("EUA", LocalDate.of(2024, 4, 1), true));
  }

  @Test
  void everyErrorOfEveryFileIsReportedAtOnce() {
    List<SourceFile> files =
        List.of(
            file(
                "a.yaml",
                BASKET.replace("8 decimals", "lots").replace("Y:", "X:") + "  colour: red\n"),
            file("b.yaml", "- [unclosed"),
            file("c.yaml", BASKET.replace("id: B", "id: b").replace("  calendar: NYMEX\n", "")),
            file("d.yaml", ""));
    Refusal refusal = assertThrows(Refusal.class, () -> new YamlDefinitions().read(files));
    assertThat(refusal.problems())
        .extracting(problem -> problem.substring(0, problem.indexOf(": ")))
        .containsExactly(
            "a.yaml:7", "a.yaml:10", "a.yaml:11", "b.yaml:2", "c.yaml:1", "c.yaml:1", "d.yaml:1");
    assertThat(refusal)
        .hasMessageContaining("index b is stated twice, here and at a.yaml:1")
        .hasMessageContaining("unknown key 'colour'");
  }

  @Test
  void oneFileHoldsTwentyThousandDefinitions() {
    StringBuilder text = new StringBuilder(BASKET.replace("- id", "- &first\n  id"));
    for (int i = 1; i < 20_000; i++) {
      text.append(
          i % 2 == 0 ? BASKET.replace("id: B", "id: B" + i) : "- {<<: *first, id: B" + i + "}\n");
    }
    assertThat(read(text.toString()).size()).isEqualTo(20_000);
  }

  private static SourceFile file(String name, String text) {
    return new SourceFile(name, text.getBytes(UTF_8));
  }

  private static Map<Rule, String> read(String text) {
    return new YamlDefinitions().read(List.of(file("f.yaml", text)));
  }

  private static List<String> problems(String text) {
    return assertThrows(Refusal.class, () -> read(text)).problems();
  }
}
