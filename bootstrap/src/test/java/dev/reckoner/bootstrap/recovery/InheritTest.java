package dev.reckoner.bootstrap.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Operator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Inheriting from files, on the command line. */
class InheritTest {
  private static final String PAIR =
      """
      - {id: PAIR, type: basket, calendar: NYMEX, currency: USD, start-date: 2024-01-02,
         start-level: 100, rounding: 4 decimals, rebalance-on: business day 1,
         rebalance-type: perfect-weight, weights: {A: 0.5, B: 0.5}}
      """;
  private static final String OPENING =
      "- {type: opening-state, index: PAIR, date: 2024-01-04, units: {A: 2, B: 0.5}}\n";

  private Operator operator;

  @BeforeEach
  void bringTheFiles(@TempDir Path directory) {
    operator = new Operator(directory);
    operator.file("pair.yaml", PAIR + OPENING);
    operator.file(
        "theirs.csv",
        "date,index,level\n2024-01-02,PAIR,100\n2024-01-03,PAIR,101.5\n2024-01-04,PAIR,99.25\n");
    operator.file("prices.csv", "date,A,B\n2024-01-04,25,100\n2024-01-05,26,98\n");
  }

  @Test
  void calcGoesOnFromAnOpeningState() {
    assertThat(
            operator
                .ok("calc --definitions pair.yaml --data prices.csv --inherit theirs.csv")
                .rows())
        .containsExactly(
            "2024-01-02,PAIR,100.0000",
            "2024-01-03,PAIR,101.5000",
            "2024-01-04,PAIR,99.2500",
            "2024-01-05,PAIR,100.2500");
  }

  @Test
  void withoutOneItSaysWhatToBring() {
    operator.file("pair.yaml", PAIR);

    Operator.Result result =
        operator.run("calc --definitions pair.yaml --data prices.csv --inherit theirs.csv");

    assertThat(result.expect(Exit.REFUSED).err())
        .contains("too little data for its handover on 2024-01-04", "opening state");
    assertThat(result.out()).isEmpty();
  }

  @Test
  void anEvidencePackProvesInheritedLevelsFromTheirFile() throws IOException {
    operator.ok(
        "init --home home --sandbox --definitions pair.yaml --inherit theirs.csv --now",
        Operator.newYork("2024-01-05T18:00"));
    operator.ok("load --home home prices.csv");
    operator.ok("run --home home");
    operator.ok(
        "evidence --home home --index PAIR --from 2024-01-02 --to 2024-01-05 --out pack.zip");

    assertThat(operator.ok("levels --home home --from 2024-01-04 --format csv").rows())
        .containsExactly(
            "2024-01-04,PAIR,99.2500,official,inherited,",
            "2024-01-05,PAIR,100.2500,indicative,live,");
    assertThat(operator.ok("evidence verify pack.zip").out()).contains("Verified");
    Map<String, String> pack = Zips.read(operator.path("pack.zip"));
    assertThat(pack.get("report.txt")).contains("2024-01-03  101.5000  official inherited");
    assertThat(pack.get("inputs.csv"))
        .contains("2024-01-03,PAIR,101.5000,(inherited),theirs.csv,3,");
  }
}
