package dev.reckoner.bootstrap.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.edition.Adoption;
import dev.reckoner.domain.edition.Edition;
import dev.reckoner.domain.governance.Actor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Upgrades what the first release wrote. In 1-fx-futures, CRUDE carried a Saturday's row into
 * Monday 22 January, and EURO converts it; those levels were first published on the 23rd.
 */
class UpgradeTest {
  private static final String INSIDE_THE_WINDOW = "2024-02-14T09:00";
  private static final String OUTSIDE_THE_WINDOW = "2024-02-26T09:00";

  @TempDir Path directory;
  private Operator operator;
  private Stored stored;
  private Story story;
  private int copies;

  @Test
  void anInstallationKeepsItsEditionAndIsToldOnceOfTheNewerOne() throws IOException {
    assertThat(upgrade("1-fx-futures", INSIDE_THE_WINDOW).err())
        .contains("edition 2 of the engine is available", "is padding");
    assertThat(story.give("run").err()).doesNotContain("edition");
    assertThat(story.give("status").out())
        .contains("edition 1 of the engine", "edition 2 of the engine is available");
    assertThat(story.give("audit --action alert").out()).containsOnlyOnce("A newer edition");

    // New days are still calculated the old way: a Saturday's row makes Friday missing.
    story
        .at("2024-02-17T12:00")
        .load("padded.csv", "2024-02-17,ALPHA,101\n2024-02-17,BETA,101\n")
        .give("run");
    assertThat(levels("PLAIN", "2024-02-16")).singleElement().asString().contains("carried-price");
    allIsProved();
  }

  @Test
  void anEditionThatChangesNoOfficialLevelIsAdoptedInOneAct() throws IOException {
    upgrade("1", INSIDE_THE_WINDOW);
    assertThat(story.give("editions preview").out()).contains("No published level would change");

    assertThat(story.give("editions adopt --as agent-1 --reason Read").out())
        .contains("No official level changes");

    assertThat(story.give("audit --action adopt-edition --format csv").rows())
        .singleElement()
        .asString()
        .contains("agent-1", "Read");
    assertThat(story.give("cases --open --format csv").rows()).isEmpty();
    assertThat(story.give("levels --format csv").rows().stream().map(Stored::dateIndexAndLevel))
        .containsExactlyElementsOf(stored.levels());
    assertThat(editions()).containsExactly("1,superseded,0,", "2,in-use,3,");
    assertThat(story.attempt("editions adopt --reason Again").expect(1).err())
        .contains("adopted already");
    story.day("2024-02-14", "2024-02-14");
    assertThat(story.give("explain OTHER 2024-02-13").out()).contains("by edition 1");
    assertThat(story.give("explain OTHER 2024-02-14").out()).contains("by edition 2");
    allIsProved("OTHER", "PAIR-TR");
  }

  @Test
  void insideItsWindowAnAdoptionRestatesWhatWasPreviewed() throws IOException {
    upgrade("1-fx-futures", INSIDE_THE_WINDOW);
    assertThat(story.attempt("editions adopt --reason Read").expect(1).err())
        .contains("would change official levels");
    assertThat(story.attempt("editions adopt --impact 0badf00d --reason Read").expect(1).err())
        .contains("no longer");
    List<String> previewed = story.give("editions preview --format csv").rows();
    assertThat(previewed).contains("2024-01-22,CRUDE,101.7903,99.0106,-2.7797,-273.0810,official");

    adopt();

    assertThat(story.give("cases --format csv").rows())
        .singleElement()
        .asString()
        .startsWith("E1,restated,calculation");
    assertThat(
            story.give("cases show E1 --format csv").rows().stream().map(row -> row + ",official"))
        .containsExactlyElementsOf(
            previewed.stream().filter(row -> row.endsWith("official")).toList());
    assertThat(editions()).containsExactly("1,superseded,0,", "2,in-use,6,");
    allIsProved("EURO");
  }

  @Test
  void theChangedIndicesStayOnTheOldEditionUntilTheCommitteeApproves() throws IOException {
    upgrade("1-fx-futures", OUTSIDE_THE_WINDOW);
    adopt();
    assertThat(editions()).containsExactly("1,in-use,2,E1", "2,in-use,4,");
    assertThat(levels("CRUDE", "2024-01-22"))
        .singleElement()
        .asString()
        .contains("101.7903,official");
    runOn("2024-02-14", "2024-02-26");
    allIsProved("EURO", "PLAIN");

    story.vote("E1", "approve");

    assertThat(levels("CRUDE", "2024-01-22"))
        .singleElement()
        .asString()
        .contains("99.0106,restated");
    assertThat(story.give("explain CRUDE 2024-01-22").out()).contains("by edition 2", "99.0106");
    assertThat(story.give("explain CRUDE 2024-01-22 --known-at 2024-02-01T12:00:00Z").out())
        .contains("by edition 1", "101.7903");
    assertThat(story.give("notices").out()).contains("Edition 2 of the engine", "Restatement E1");
    runOn("2024-02-27", "2024-03-05");
    assertThat(editions()).containsExactly("1,superseded,0,", "2,in-use,6,");
    allIsProved("EURO", "PLAIN");
  }

  @Test
  void onceDeclinedTheyStayOnItAndALaterCorrectionLeavesTheEditionOut() throws IOException {
    upgrade("1-fx-futures", OUTSIDE_THE_WINDOW);
    adopt();
    story.vote("E1", "reject");
    runOn("2024-02-14", "2024-03-05");
    assertThat(story.give("explain EURO 2024-03-05").out()).contains("by edition 1");
    assertThat(story.give("explain PLAIN 2024-03-05").out()).contains("by edition 2");
    allIsProved("EURO", "PLAIN");

    // It reaches back past the padded day, which must keep its carried price.
    story.load("correction.csv", "2024-01-18,CLJ2024,100.5\n").give("run");
    story.vote("E2", "approve");

    assertThat(levels("CRUDE", "2024-01-18")).singleElement().asString().contains("restated");
    assertThat(levels("CRUDE", "2024-01-22")).singleElement().asString().contains(",101.79");
    assertThat(editions()).containsExactly("1,in-use,2,E1", "2,in-use,4,");
    allIsProved("EURO", "PLAIN");
  }

  @Test
  void aReportOnTheEngineWaitsForItsEditionAndDatesItsCase() throws IOException {
    upgrade("1-fx-futures", OUTSIDE_THE_WINDOW);
    story.give("cases report engine CRUDE --aware-at 2024-02-14T09:00:00-05:00 --reason Padding");
    assertThat(story.attempt("editions adopt --reason Read").expect(1).err())
        .contains("before you adopt the edition, run the cycle with 'run'");
    story.give("run");
    assertThat(story.give("cases --format csv").rows())
        .singleElement()
        .asString()
        .startsWith("E1,reported");

    adopt();

    assertThat(story.give("cases --format csv").rows())
        .singleElement()
        .asString()
        .startsWith("E1,restated");
    allIsProved("EURO");
  }

  @Test
  void aRuleThatWouldNowBeRefusedIsWarnedOfAndStopsNothing() throws IOException {
    assertThat(upgrade("1-fx-futures", INSIDE_THE_WINDOW).err())
        .contains("SWITCH: a later version cannot change 'underlying-currency'");
    assertThat(story.give("status").out()).contains("would refuse a rule that is on record");
    story.give("propose suspension --index PLAIN --event adjustment --reason Licence");
    story.give("load", operator.file("holiday.csv", "calendar,holiday\nNYMEX,2024-07-05\n"));
    runOn("2024-02-14", "2024-02-15");
    assertThat(levels("SWITCH", "2024-02-15")).hasSize(1);
    allIsProved("SWITCH");
  }

  @Test
  void builtInCorrectionsComeInAsAProposalOrAsAReport() throws IOException {
    upgrade("1-fx-futures", INSIDE_THE_WINDOW);
    assertThat(story.give("indices diff --format csv").rows())
        .contains(
            "MQCP103E,live-date,,2014-12-01,",
            "NYMEX,2001-09-11,,closed,",
            "TARGET,good friday,every year,from 2000,");
    assertThat(levels("MQCP103E", "2004-02-13"))
        .singleElement()
        .asString()
        .contains("official,live");

    // OLD has levels for the days on which NYMEX was closed in September 2001.
    assertThat(story.attempt("propose built-in-correction --reason Upgrade").expect(1).err())
        .contains("OLD on 2001-09-11", "as an error that the release corrects with --built-in");
    assertThat(
            story
                .attempt("cases report definition MQCP103E --built-in --reason Upgrade")
                .expect(1)
                .err())
        .contains("propose built-in-correction");
    story.give("cases report calendar NYMEX --built-in --reason Upgrade");
    story.give("run");
    assertThat(story.give("status").out())
        .contains("calendar NYMEX is checked only for 2004 to 2030", "OLD");
    assertThat(levels("OLD", "2001-09-11")).isEmpty();

    story.give("propose built-in-correction --reason Upgrade");
    story.give("vote P1 approve --as admin --reason Read");

    assertThat(story.give("indices diff --format csv").rows()).isEmpty();
    assertThat(levels("MQCP103E", "2004-02-13"))
        .singleElement()
        .asString()
        .contains("official,back-tested");
    allIsProved("PLAIN");
  }

  @Test
  void aCheckpointThatLostItsFreezeIsReplacedAndPinnedLevelsStillStand() throws IOException {
    upgrade("1-checkpoints", "2024-02-14T18:00");
    story
        .load(
            "more.csv", "2024-02-14,A,101\n2024-02-14,B,102\n2024-02-14,C,101\n2024-02-14,D,102\n")
        .give("run");

    assertThat(levels("STUCK", "2024-02-14")).hasSize(1);
    assertThat(levels("PINNED", "2024-02-14")).hasSize(1);
    assertThat(story.give("levels --format csv").rows().stream().map(Stored::dateIndexAndLevel))
        .containsAll(stored.levels());
    allIsProved("STUCK", "PINNED");

    story.give("vote E1 approve --as admin --reason Checked");
    assertThat(levels("PINNED", "2024-02-07")).singleElement().asString().contains("restated");
    allIsProved("PINNED");
  }

  @Test
  void levelsThatTheFirstReleaseCouldNotVerifyPastSuchACheckpointAreProved() throws IOException {
    upgrade("1-unverified", INSIDE_THE_WINDOW);

    story.give("evidence --index STUCK --from 2024-02-01 --to 2024-02-09 --out february.zip");
    allIsProved("STUCK");
  }

  @Test
  void anIndexThatDropsOutOfAWaitingImpactMovesToTheEdition() throws IOException {
    upgrade("1-fx-futures", INSIDE_THE_WINDOW);
    runOn("2024-02-14", "2024-02-15");
    story
        .at("2024-02-17T12:00")
        .load("padded.csv", "2024-02-17,ALPHA,101\n2024-02-17,BETA,101\n")
        .give("run");
    story.at(OUTSIDE_THE_WINDOW).give("run");
    adopt();
    assertThat(story.give("status").out())
        .contains(
            "E1 awaiting-data",
            "\n    ALPHA has no value for 2024-02-16",
            "keeps CRUDE, EURO, PLAIN");

    story.give(
        "load",
        operator.file(
            "events.csv",
            "date,subject,event\n2024-02-16,ALPHA,no-settlement\n2024-02-16,BETA,no-settlement\n"));
    story.give("run");

    assertThat(story.give("status").out())
        .contains("E1 awaiting-committee", "keeps CRUDE, EURO on edition 1");
    story.vote("E1", "reject");
    allIsProved("PLAIN");
  }

  @Test
  void aDeclinedBuiltInCorrectionIsStillADifference() throws IOException {
    upgrade("1-fx-futures", OUTSIDE_THE_WINDOW);
    story.give("cases report calendar NYMEX --built-in --reason Upgrade");
    story.give("run");
    story.vote("E1", "reject");

    assertThat(story.give("indices diff NYMEX --format csv").rows())
        .contains("NYMEX,2001-09-11,,closed,\"case E1, declined\"");
    assertThat(
            story.attempt("cases report calendar NYMEX --built-in --reason Again").expect(1).err())
        .contains("cases reopen");
    story.give("propose built-in-correction --reason Upgrade");
    story.give("vote P1 approve --as admin --reason Read");
    assertThat(levels("OLD", "2001-09-11")).hasSize(1);
    allIsProved("PLAIN");
  }

  @Test
  void onlyAnEditionOfALaterReleaseIsRefused() throws IOException {
    upgrade("1", INSIDE_THE_WINDOW);
    try (Workplace workplace = Workplace.open(new Home(operator.path("home")), Map.of(), true)) {
      Workplaces.setClock(workplace, null, true);
      Workplaces.get(workplace, Ledger.class)
          .write(
              Request.by(Actor.AGENT),
              "adopt-edition",
              draft -> {
                Facts.record(
                    draft,
                    List.of(Facts.Item.of(new Adoption(Edition.NEWEST.number() + 1), "adopted")));
                return true;
              });
    }

    for (String command : List.of("run", "levels", "verify")) {
      Operator.Result result = story.attempt(command).expect(1);
      assertThat(result.out() + result.err()).as(command).contains("upgrade Reckoner");
    }
  }

  private Operator.Result upgrade(String name, String now) throws IOException {
    operator = new Operator(directory);
    stored = Stored.named(name);
    stored.unpack(operator, "home");
    story = new Story(operator, "home").at(now);
    return story.give("run");
  }

  private void adopt() {
    String preview = story.give("editions preview").out();
    story.give(
        "editions adopt --reason Read --impact",
        preview.replaceFirst("(?s).*--impact (\\w+).*", "$1"));
  }

  private void runOn(String from, String to) {
    StringBuilder lines = new StringBuilder();
    for (String line :
        Story.prices(from, to).lines().filter(each -> each.contains("ALPHA")).toList()) {
      for (String series : List.of("ALPHA", "BETA", "CLJ2024", "CLK2024", "CLM2024")) {
        lines.append(line.replace("ALPHA", series)).append('\n');
      }
      lines.append(line, 0, 11).append("EURUSD,1.1\n").append(line, 0, 11).append("EURGBP,0.85\n");
    }
    story.at(to + "T18:00").load("prices-" + to + ".csv", lines.toString()).give("run");
    assertThat(levels("EURO", to)).hasSize(1);
  }

  private List<String> levels(String index, String date) {
    return story
        .give("levels --format csv --index " + index + " --from " + date + " --to " + date)
        .rows();
  }

  private List<String> editions() {
    return story.give("editions --format csv").rows().stream()
        .map(row -> String.join(",", Arrays.copyOf(row.split(",", -1), 4)))
        .toList();
  }

  /** The ledger, the old packs, new packs of some indices, and a new backup all verify. */
  private void allIsProved(String... indices) throws IOException {
    story.give("verify --head " + stored.head());
    for (Path pack : stored.packs()) {
      operator.ok("evidence verify", pack.toString());
    }
    for (String index : indices) {
      String pack = index + "-" + ++copies + ".zip";
      story.give("evidence --from 2024-01-02 --to 2024-03-31 --index " + index + " --out " + pack);
      assertThat(operator.ok("evidence verify " + pack + " --head " + stored.head()).err())
          .isEmpty();
    }
    story.give("backup --out backup-" + ++copies + ".zip");
    operator.ok("restore --home copy-" + copies + " backup-" + copies + ".zip");
  }
}
