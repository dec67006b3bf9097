package dev.reckoner.bootstrap.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.wiring.Formats;
import dev.reckoner.domain.check.Checks;
import dev.reckoner.domain.check.Consignment;
import dev.reckoner.domain.check.Doubt;
import dev.reckoner.domain.check.Limits;
import dev.reckoner.domain.check.Precedents;
import dev.reckoner.domain.check.Stake;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default thresholds against twenty years of real prices. */
class SampleMarketTest {
  private static final Path SHARED = Path.of("../../shared").toAbsolutePath();

  @TempDir Path directory;

  @BeforeEach
  void needsTheSamples() {
    assumeTrue(
        Files.isDirectory(SHARED.resolve("market")), "the sample market data is not at hand");
  }

  @ParameterizedTest
  @CsvSource({
    "market, 2022-03-07",
    "conformance/look-through/data.csv, 2020-04-21",
    "conformance/ties/data.csv, 2024-01-03"
  })
  void historyLoadsWithoutAHoldOnItsWildestDay(String data, String today) {
    Operator operator = new Operator(directory);
    Path own = SHARED.resolve(data).resolveSibling("indices.yaml");
    operator.ok(
        "init --home h --sandbox",
        Files.exists(own) ? new String[] {"--definitions", own.toString()} : new String[0]);
    Operator.Result loaded =
        operator.ok(
            "load --home h --now " + Operator.newYork(today + "T18:00"),
            SHARED.resolve(data).toString());
    assertThat(loaded.err()).contains("is kept, though it jumps").doesNotContain("is held");
    assertThat(operator.ok("held --home h --format csv").rows()).isEmpty();
  }

  @Test
  void dayByDayOnlyTheExtremesWouldBeHeld() throws IOException {
    List<String> held = new ArrayList<>();
    for (String name : List.of("components.csv", "energy-futures.csv", "rates.csv")) {
      Map<String, NavigableMap<LocalDate, BigDecimal>> accepted = new HashMap<>();
      SourceFile file =
          new SourceFile(name, Files.readAllBytes(SHARED.resolve("market").resolve(name)));
      Formats.marketFiles().read(file, ReadOptions.NONE).get(0).values().stream()
          .sorted(Comparator.comparing(Reading.Value::date))
          .forEach(
              value -> {
                NavigableMap<LocalDate, BigDecimal> inUse =
                    accepted.computeIfAbsent(value.series(), series -> new TreeMap<>());
                boolean rate = name.equals("rates.csv") && !value.series().equals("EURUSD");
                List<Doubt> doubts =
                    new Checks(Limits.DEFAULT, rate, day -> true, value.date())
                        .of(value.date(), value.value(), Precedents.of(inUse), Map.of());
                if (!Consignment.DAILY.holding(doubts, Stake.ALL, Limits.DEFAULT).isEmpty()) {
                  held.add(value.series() + " " + value.date());
                }
                inUse.put(value.date(), value.value());
              });
    }
    assertThat(held)
        .containsExactlyInAnyOrder(
            "MQSDMOUE 2013-04-16",
            "MQSDLNER 2022-03-07",
            "MQSDLN3E 2022-03-07",
            "CLK2020 2020-04-20",
            "CLK2020 2020-04-21",
            "CLM2020 2020-04-21");
  }
}
