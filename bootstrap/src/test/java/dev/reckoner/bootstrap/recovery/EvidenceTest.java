package dev.reckoner.bootstrap.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Chain;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Row;
import dev.reckoner.application.ledger.RowFilter;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceTest extends ToldStory {
  private static final String PACK = "elsewhere/pack.zip";

  @Test
  void holdsAllThatStandsBehindThePeriodAndNothingElse() throws IOException {
    operator.ok("tokens create --home home --as member-1 --label nightly");
    Story story = new Story(operator, "home").at("2024-02-07T18:00");
    story.attempt("load", operator.file("jump.csv", "date,series,value\n2024-02-07,ALPHA,1000\n"));
    story.attempt("held reject --series ALPHA --reason", "A slipped point");
    Map<String, String> files = Zips.read(pack("PAIR-TR", "2024-02-02", "2024-02-07"));

    assertThat(
            files
                .get("levels.csv")
                .lines()
                .filter(line -> line.startsWith("2024-02-02,PAIR-TR,"))
                .map(line -> line.split(",", -1)))
        .extracting(cells -> cells[3] + (cells[7].isEmpty() ? "" : ", superseded"))
        .containsExactly("indicative, superseded", "official, superseded", "restated");
    for (String row :
        operator
            .ok("levels --home home --index PAIR --index PAIR-TR --from 2024-02-02 --format csv")
            .rows()) {
      assertThat(files.get("levels.csv"))
          .contains(row.replaceFirst("^([^,]*,[^,]*,[^,]*,).*", "$1"));
    }
    assertThat(files.get("inputs.csv"))
        .contains("2024-02-02,BETA,99.5,", "correction.csv,2,")
        .doesNotContain("GAMMA");
    assertThat(files.get("rejected-inputs.csv"))
        .contains(
            "held,2024-02-07,ALPHA,1000", "rejected,2024-02-07,ALPHA,1000", "A slipped point");
    assertThat(files.get("calendars.csv")).contains("2024-02-03,NYMEX,no", "2024-02-05,NYMEX,yes");
    assertThat(files.get("decisions.csv"))
        .contains("E1,case", "E2,vote", "E2,verdict", "declined by member-1, member-2");
    assertThat(files.get("report.txt"))
        .contains(
            "SANDBOX",
            "SUPERSEDED in commit",
            "Restatement E1",
            "underlying: PAIR",
            "state recorded for 2024-01-31");
    for (String name : List.of("rates.csv", "correction.csv", "indices.yaml", "jump.csv")) {
      byte[] content = Files.readAllBytes(operator.path(name));
      assertThat(files.get("sources/" + Chain.sha256(content) + "-" + name))
          .isEqualTo(new String(content, UTF_8));
    }
    assertThat(files.get("ledger.jsonl"))
        .doesNotContain(
            "\"token-hash\"",
            "\"password-hash\"",
            "\"subject\":\"OTHER\"",
            "\"subject\":\"GAMMA\"");
  }

  @ParameterizedTest
  @CsvSource({
    "PAIR-TR,2024-02-02,2024-02-05,10",
    "PAIR,2024-01-10,2024-01-10,1",
    "OTHER,1800-01-01,2999-01-01,25"
  })
  void verifiesWithNoHome(String index, String from, String to, int levels) throws IOException {
    pack(index, from, to);
    Files.copy(Path.of(manifest()), operator.path("manifest.json"));
    Files.move(home(), operator.path("gone"));
    assertThat(operator.ok("evidence verify " + PACK + " --manifest manifest.json"))
        .satisfies(
            result ->
                assertThat(result.out())
                    .contains("Evidence for " + index, levels + " levels replayed"),
            result -> assertThat(result.err()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          levels.csv    | ,restated,             | ,official,              | levels.csv is not what the pack's proved entries give
          inputs.csv    | BETA,99.5              | BETA,99.6               | inputs.csv is not what
          ledger.jsonl  | "subject":"BETA"       | "subject":"ZETA"        | its entries do not give its digest
          ledger.jsonl  | "actor":"member-1"     | "actor":"member-3"      | its header was altered
          ledger.jsonl  | (?s)\\{"commit":9,.*   | ''                      | the chain ends at commit 8
          ledger.jsonl  | "body":"               | "body":"?               | is damaged or altered at ledger.jsonl:
          manifest.json | "sandbox" : true       | "sandbox" : false       | disagree on whether it is from a sandbox
          manifest.json | "version" : 1          | "version" : 2           | is from a newer version of Reckoner
          manifest.json | "report.txt" : "       | "report.txt" : "0       | report.txt: it does not have the manifest's checksum
          """)
  void catchesAnEdit(String file, String pattern, String replacement, String finding)
      throws IOException {
    Path pack = pack("PAIR", "2024-02-02", "2024-02-06");
    Zips.edit(pack, file, text -> text.replaceFirst(pattern, replacement));
    byte[] edited = Files.readAllBytes(pack);
    assertThat(operator.run("evidence verify " + PACK).expect(1).err()).contains(finding);
    assertThat(pack).hasBinaryContent(edited);
  }

  @Test
  void catchesAWithheldInputByReplaying() throws IOException {
    Path pack = pack("PAIR", "2024-02-02", "2024-02-06");
    long commit = forger().commit("revision.csv");
    Row row;
    try (Workplace workplace = Workplace.open(new Home(home()), Map.of(), false)) {
      row =
          Workplaces.get(workplace, Store.class)
              .rows(
                  new RowFilter(
                      Values.KIND.name(),
                      Set.of(),
                      Ledger.EARLIEST,
                      Ledger.LATEST,
                      commit - 1,
                      commit))
              .get(0);
    }
    Zips.edit(
        pack,
        "ledger.jsonl",
        text ->
            text.replaceFirst(
                "\"kind\":.*" + Pattern.quote(Base64.getEncoder().encodeToString(row.body())),
                "\"hash\":\"" + Chain.hashOf(row)));
    assertThat(operator.run("evidence verify " + PACK).expect(1).out())
        .contains("the level of PAIR on 2024-02-02 is published as");
  }

  @Test
  void warnsOfARewordedReport() throws IOException {
    Zips.edit(
        pack("PAIR", "2024-02-02", "2024-02-06"),
        "report.txt",
        text -> text.replace("SANDBOX", "Live"));
    assertThat(operator.ok("evidence verify " + PACK).err())
        .contains("report.txt is not as this version writes it");
  }

  @Test
  void refusesWhatItCannotProve() throws IOException {
    String command = "evidence --home home --out pack.zip --index ";
    assertThat(operator.run(command + "PAIR --from 2024-01-13 --to 2024-01-15").expect(1).err())
        .contains("PAIR has no level from 2024-01-13");
    assertThat(operator.run(command + "PAIR --from 2024-01-19 --to 2024-01-15").expect(1).err())
        .contains("swap the dates");
    assertThat(operator.run(command + "pair --from 2024-01-10 --to 2024-01-15").expect(1).err())
        .contains("did you mean PAIR");
    forger().replace(3, Values.KIND, "(\"ALPHA\".*2024-01-10) 1", "$1 2").write();
    assertThat(operator.run(command + "PAIR --from 2024-01-10 --to 2024-01-15").expect(1).err())
        .contains("no pack was made", "PAIR on 2024-01-10");
    assertThat(operator.path("pack.zip")).doesNotExist();
  }

  private Path pack(String index, String from, String to) throws IOException {
    Files.createDirectories(operator.path("elsewhere"));
    operator.ok(
        "evidence --home home --index "
            + index
            + " --from "
            + from
            + " --to "
            + to
            + " --out "
            + PACK);
    return operator.path(PACK);
  }
}
