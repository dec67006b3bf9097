package dev.reckoner.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** calc, and the commands that look things up, on a basket small enough to work by hand. */
class InquiryTest {
  private static final String DEFINITIONS =
      """
      - {id: PAIR, type: basket, calendar: NYMEX, currency: USD, start-date: 2024-07-01, start-level: 100, rounding: 4 decimals,
         rebalance-on: monday, rebalance-type: perfect-hedging, weights: {gold: 0.6, CORN: 0.4}}
      - {id: HALF, type: basket, calendar: NYMEX, currency: USD, start-date: 2024-07-01, start-level: 100, rounding: 4 decimals,
         rebalance-on: business day 1, rebalance-type: perfect-weight, weights: {PAIR: 0.5}}
      """;
  private static final String PRICES =
      """
      date,gold,CORN
      2024-07-01,200,80
      2024-07-02,202,79
      2024-07-03,201,82
      """;

  private Operator user;

  @BeforeEach
  void files(@TempDir Path directory) {
    user = new Operator(directory);
    user.file("indices.yaml", DEFINITIONS);
    user.file("prices.csv", PRICES);
  }

  private void install() {
    user.ok(
        "init --home h --sandbox --definitions indices.yaml --now "
            + Operator.newYork("2024-07-03T18:00"));
    user.ok("load --home h prices.csv");
    user.ok("run --home h");
  }

  @Test
  void calcPrintsOnlyTheIndicesInPlayAsFarAsTheDataGoes() {
    assertThat(
            user.ok("calc --data prices.csv --definitions indices.yaml --index HALF").out().lines())
        .containsExactly(
            "date,index,level",
            "2024-07-01,HALF,100.0000",
            "2024-07-02,HALF,100.0500",
            "2024-07-03,HALF,100.6500");
  }

  @Test
  void calcSaysWhatItWaitsForWhenAskedToGoFurther() {
    Operator.Result result =
        user.run("calc --data prices.csv --definitions indices.yaml --to 2024-07-05")
            .expect(Exit.WAITING);
    assertThat(result.rows()).hasSize(6);
    assertThat(result.err()).contains("CORN has no value for 2024-07-05 yet", "HALF, PAIR");
  }

  @Test
  void calcSumsUpWhatItCarried() {
    user.file("gap.csv", PRICES.replace("202,79", "202,"));
    Operator.Result result = user.ok("calc --data gap.csv --definitions indices.yaml --index PAIR");
    assertThat(result.rows()).contains("2024-07-02,PAIR,100.6000");
    assertThat(result.err()).contains("1 carried-price", "CORN");
  }

  @Test
  void aRefusedCalcLeavesAnEarlierResultAsItWas() {
    user.file("out.csv", "earlier");
    user.file("bad.csv", PRICES.replace("79", "seventy"));
    assertThat(
            user.run("calc --data bad.csv --definitions indices.yaml --out out.csv")
                .expect(Exit.REFUSED)
                .err())
        .contains("bad.csv:3");
    assertThat(user.path("out.csv")).hasContent("earlier");
  }

  @Test
  void anExplanationDrillsDownToTheLineOfTheVendorsFile() throws IOException {
    install();
    assertThat(user.ok("explain --home h HALF 2024-07-03").out())
        .contains(
            "HALF on 2024-07-03: 100.6500 (indicative",
            "0.5 * (101.3000 - 100.1000)",
            "0.5 * (82 - 79) + 0.3 * (201 - 202)",
            "composite methodology, section 2",
            "indices.yaml:3");

    JsonNode pair =
        new ObjectMapper()
            .readTree(user.ok("explain --home h HALF 2024-07-03 --format json").out())
            .at("/components/0/working");
    assertThat(pair.get("unrounded").asText()).isEqualTo("101.3");
    assertThat(pair.get("inputs"))
        .anySatisfy(
            input ->
                assertThat(
                        Stream.of("series", "value", "file", "line", "vendor")
                            .map(key -> input.get(key).asText()))
                    .containsExactly("CORN", "82", "prices.csv", "4", "file"));
    assertThat(user.run("explain --home h HALF 2024-07-04").expect(Exit.REFUSED).err())
        .contains("not a business day of NYMEX");
  }

  @Test
  void holdingsAreLookedThroughAndAhead() {
    install();
    assertThat(user.ok("holdings --home h HALF --look-through --format csv").rows())
        .containsExactly(
            "2024-07-03,HALF,CORN,CORN,0.25,82,0.2036761053,,",
            "2024-07-03,HALF,gold,gold,0.15,201,0.2995529061,,");
    assertThat(user.ok("holdings --home h HALF 2024-07-02 --format csv").rows())
        .containsExactly("2024-07-03,HALF,PAIR,0.5,100.1000,0.5002498751,");
    // 101.3 × 0.4 / 82, for Monday the 8th.
    assertThat(user.ok("holdings --home h PAIR --pro-forma --format csv").rows())
        .contains("2024-07-08,PAIR,CORN,0.4941463414634146,82,0.4000000000,");
    assertThat(user.ok("outlook --home h --index PAIR --to 2024-07-08 --format csv").rows())
        .containsExactly("2024-07-04,PAIR,holiday,NYMEX is closed", "2024-07-08,PAIR,rebalancing,");
  }

  @Test
  void statusNamesWhatIsDueWhatWaitsAndTheNextDeadline() {
    install();
    assertThat(user.ok("status --home h --now " + Operator.newYork("2024-07-05T12:00")).out())
        .contains(
            "levels to record as official: 2",
            "CORN has no value for 2024-07-05 yet",
            "2024-07-05T23:59:59-04:00, in 12 h 0 min: indicative levels become official (2)");
  }

  @Test
  void theBuiltInIndicesCanBeSeenWithoutAHome() {
    assertThat(user.ok("indices list --format csv").rows()).hasSize(179);
    assertThat(user.ok("indices show MQCP103E --format csv").rows())
        .hasSize(19)
        .anyMatch(row -> row.startsWith("MQSDCLER,") && row.endsWith(",0.2500000000"));
    assertThat(user.run("indices show mqcp103e").expect(Exit.REFUSED).err())
        .contains("did you mean MQCP103E?");
  }
}
