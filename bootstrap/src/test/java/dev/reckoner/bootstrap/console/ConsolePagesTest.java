package dev.reckoner.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.application.vendor.Vendors;
import dev.reckoner.bootstrap.cli.Served;
import dev.reckoner.bootstrap.wiring.Formats;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.vendor.Scope;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tests share a sandbox, and each changes only what no other reads. */
class ConsolePagesTest {
  private static Sandbox sandbox;
  private static Client agent;
  private static Client administrator;
  private static Client member;

  @BeforeAll
  static void serve(@TempDir Path directory) {
    sandbox = new Sandbox(directory, "agent-1", "admin-1", "member-1");
    agent = Client.of(sandbox, "agent-1");
    administrator = Client.of(sandbox, "admin-1");
    member = Client.of(sandbox, "member-1");
  }

  @AfterAll
  static void stop() {
    sandbox.close();
  }

  @Test
  void todayShowsTheDaysAndTheNextDeadline() {
    assertThat(member.get("/").text())
        .contains(
            "Thursday 18 January 2024",
            "2024-01-18 23:59:59 in 5 h",
            "Indicative levels become official");
  }

  @Test
  void indicesAreSearchedAndFiltered() {
    assertThat(member.get("/indices?q=SILVER+gold").text())
        .contains("1 of", "METALS")
        .doesNotContain("OUTER");
    assertThat(member.get("/indices?type=futures").text()).contains("No index matches");
    assertThat(member.get("/search?q=metals").header("Location")).isEqualTo("/indices/METALS");
  }

  @Test
  void theChartMarksTheLiveDateAndTheDisruption() {
    Client.Page page = member.get("/indices/METALS");

    assertThat(page.all("data-live-day=\"(\\d+)\""))
        .containsExactly("" + LocalDate.of(2024, 1, 8).toEpochDay());
    assertThat(page.all("data-disrupted=\"(\\d+)\""))
        .containsExactly("" + LocalDate.of(2024, 1, 4).toEpochDay());
    assertThat(page.all("data-levels=\"([^\"]+)\"").get(0))
        .startsWith("100.0000 100.2500 100.5000");
  }

  @Test
  void aLevelLeadsThroughItsComponentsToTheVendorsLine() {
    String component =
        agent
            .get("/indices/OUTER/levels/2024-01-09")
            .all("href=\"(/indices/METALS/levels/[^\"]+)\">101.7500")
            .get(0);
    String line = agent.get(component).all("href=\"(/data/files/[^\"]+)\">207<").get(0);

    Client.Page file = agent.get(line);

    assertThat(file.text())
        .contains("history.csv , line 12", "1 date,series,value", "11 2024-01-08,SILVER,50");
    assertThat(file.all("(?s)class=\"cited\".*?<td>([^<]*)"))
        .containsExactly("2024-01-09,GOLD,207");
  }

  @Test
  void levelsAreDownloadedWithTheSandboxsMark() {
    String address = "/indices/METALS/levels?from=2024-01-05&to=2024-01-08&format=";

    assertThat(member.get(address + "csv").html().lines())
        .containsExactly(
            "date,index,level,status,basis,flags,environment",
            "2024-01-05,METALS,100.7500,official,back-tested,,SANDBOX",
            "2024-01-08,METALS,101.5000,official,live,,SANDBOX");
    SourceFile book = new SourceFile("levels.xlsx", member.get(address + "xlsx").response().body());
    assertThat(Formats.excerpts(book.content(), book.name(), 3, 3).get(0).lines().get(1).cells())
        .contains("METALS", "live", "SANDBOX");
  }

  @Test
  void whatCannotBeFoundOrReadIsSaidOnAPage() {
    for (String address :
        List.of("/nowhere", "/indices/NONE", "/cases/E99", "/notices/1", "/data/files/1")) {
      assertThat(agent.get(address).text())
          .as(address)
          .contains("Sign out")
          .containsAnyOf("Not found", "cannot be done");
    }
    assertThat(agent.get("/indices/METALS/levels/2024-01-15").text())
        .contains("not a business day of NYMEX");
    assertThat(agent.get("/indices/METALS/levels?from=yesterday").text())
        .contains("'yesterday' is not a date");
  }

  @Test
  void anUploadIsPreviewedAndStoredOnlyWhenConfirmed() {
    long before = sandbox.commitsByPeople();

    String preview =
        Client.locationOf(
            agent.upload("/data/upload", "late.csv", "date,series,value\n2024-01-17,GOLD,215.5\n"));

    assertThat(agent.get(preview).text())
        .contains(
            "GOLD 2024-01-17 215 215.5 Changed late.csv:2",
            "The vendor file is in use",
            "GOLD 2024-01-17 215 file 215.5 file",
            "Indicative levels that would be revised");
    assertThat(member.get(preview).status()).isEqualTo(404);
    agent.post(preview + "/discard");
    assertThat(agent.post(preview + "/store").status()).isEqualTo(404);
    assertThat(sandbox.commitsByPeople()).isEqualTo(before);
  }

  @Test
  void aRefusedFormSaysWhyAndKeepsItsText() {
    Client.Page upload =
        agent.upload(
            "/data/upload",
            "bad.csv",
            "date,series,value\n2024-01-17,GOLD,dear\n",
            "vendor",
            "second");
    assertThat(upload.status()).isEqualTo(400);
    assertThat(upload.text()).contains("bad.csv:2");
    assertThat(upload.field("vendor")).isEqualTo("second");

    Client.Page report =
        member.post(
            "/cases/new/report",
            "source",
            "input",
            "subject",
            "TIN",
            "date",
            "2024-01-03",
            "reason",
            Sandbox.MARKUP);
    assertThat(report.text()).contains("no index reads a series 'TIN'", Sandbox.MARKUP);
    assertThat(report.field("date")).isEqualTo("2024-01-03");
  }

  @Test
  void aHeldPriceIsDecidedByTheAgentAlone() {
    Client.Page held = agent.load("spike.csv", "date,series,value\n2024-01-18,SILVER,5000\n");
    String key = held.field("value");
    assertThat(agent.get("/").text()).contains("Accept or reject 1 held price");
    assertThat(member.get("/data/held").text())
        .contains("SILVER")
        .doesNotContain("Accept the ticked");
    assertThat(
            member
                .post(
                    "/data/held/decide",
                    "value",
                    key,
                    "decision",
                    "accepted",
                    "reason",
                    "looks fine")
                .status())
        .isEqualTo(403);
    assertThat(
            agent
                .post(
                    "/data/held/decide",
                    "value",
                    key + "1",
                    "decision",
                    "accepted",
                    "reason",
                    "another figure")
                .status())
        .isEqualTo(409);

    assertThat(agent.post("/data/held/preview", "value", key).text())
        .contains(
            "SILVER 5000 for 2024-01-18 would be accepted",
            "Indicative levels that would be revised or withdrawn: 2");

    Client.Page after =
        agent.follow(
            agent.post(
                "/data/held/decide", "value", key, "decision", "rejected", "reason", "in cents"));

    assertThat(after.text()).contains("No price is held", "Rejected agent-1", "in cents");
    assertThat(
            agent
                .follow(agent.upload("/data/upload", "again.csv", "date,SILVER\n2024-01-18,5000\n"))
                .text())
        .contains("5000 Rejected again.csv:2");
  }

  @Test
  void aManualPriceNeedsASecondPerson() {
    assertThat(agent.get("/data/manual?series=gold&date=2024-01-18&value=21625").text())
        .contains(
            "The previous price is 215",
            "100 times 215",
            "would be revised",
            "it is right all the same");
    assertThat(
            agent
                .post(
                    "/data/manual/enter",
                    "series",
                    "gold",
                    "date",
                    "2024-01-18",
                    "value",
                    "21625",
                    "reason",
                    "by telephone")
                .text())
        .contains("is doubtful", "say so by ticking the box");
    Client.Page entered =
        agent.follow(
            agent.post(
                "/data/manual/enter",
                "series",
                "gold",
                "date",
                "2024-01-18",
                "value",
                "216.25",
                "reason",
                "by telephone"));
    assertThat(entered.html()).doesNotContain("value=\"approved\"");
    assertThat(administrator.get("/").text()).contains("Check a manual price");
    assertThat(administrator.get("/data/manual").text())
        .contains("The previous price is 215", "would be revised");

    administrator.follow(
        administrator.post(
            "/data/manual/decide",
            "id",
            entered.field("id"),
            "decision",
            "approved",
            "reason",
            "heard it too"));

    Served.await(
        "the level uses it",
        () ->
            agent.get("/indices/METALS/levels/2024-01-18").text().contains("approved by admin-1"));
  }

  @Test
  void aVendorInShadowIsCompared() {
    sandbox
        .get(Vendors.class)
        .shadow(Request.by(Actor.SANDBOX, "a trial"), Scope.ALL, null, "second");
    agent.load("second.csv", "date,series,value\n2024-01-09,GOLD,207.4\n", "vendor", "second");

    assertThat(member.get("/data/vendors?vendor=second&to=2024-01-12").text())
        .contains("207 207.4 +0.4", "2024-01-09 101.7500 101.8500 +0.1000 +9.8280");
    assertThat(member.get("/data/vendors?vendor=third").text()).contains("third has no values");
  }

  @Test
  void aCorrectedDefinitionIsRecordedOnlyOnceItsEffectIsConfirmed(@TempDir Path own) {
    try (Sandbox home = new Sandbox(own, "agent-1")) {
      Client operator = Client.of(home, "agent-1");
      String fixed =
          Sandbox.basket("METALS", "Gold and silver", "{GOLD: 0.5, SILVER: 0.5}")
              .replace("start-level: 100", "start-level: 1000");
      String draft =
          Client.locationOf(
              operator.upload(
                  "/cases/new/report",
                  "fixed.yaml",
                  fixed,
                  "source",
                  "definition",
                  "reason",
                  "A typo"));
      Client.Page preview = operator.get(draft);
      assertThat(preview.text()).contains("90000.0000 bp", "METALS start-level: 100 -> 1000");
      assertThat(home.get(ErrorCases.class).list(Request.by(Actor.AGENT))).isEmpty();

      String opened =
          Client.locationOf(operator.post(draft + "/confirm", "impact", preview.field("impact")));

      Served.await("it is restated", () -> operator.get(opened).text().contains("Restated"));
      assertThat(operator.get(opened).text())
          .contains("METALS start-level", "it replaces the first version");
    }
  }

  @Test
  void anActIsPreviewedProposedMinutedAndVotedOn() {
    assertThat(member.get("/proposals").text()).doesNotContain("Propose an act");
    String draft =
        Client.locationOf(
            agent.upload(
                "/proposals/new/preview",
                "gold.yaml",
                Sandbox.basket("PURE", "Gold", "{GOLD: 1}"),
                "act",
                "new-index",
                "reason",
                "clients ask for it"));
    assertThat(agent.get(draft).text()).contains("It goes to the committee", "PURE");

    String proposal = Client.locationOf(agent.post(draft + "/propose"));

    assertThat(agent.get(proposal).text())
        .contains("Awaiting committee")
        .doesNotContain("Record my vote");
    assertThat(member.get("/").text()).contains("Vote on proposal");
    Client.Page stale =
        member.post(
            proposal + "/vote",
            "choice",
            "approve",
            "impact",
            "an earlier one",
            "reason",
            "it is sound");
    assertThat(stale.text()).contains("read it again", "it is sound");
    member.follow(member.post(proposal + "/minute", "text", "Discussed at length"));
    Client.Page recused =
        member.follow(
            member.post(
                proposal + "/vote",
                "choice",
                "recuse",
                "impact",
                stale.field("impact"),
                "reason",
                "I hold gold"));
    assertThat(recused.text())
        .contains("Recused member-1", "I hold gold", "Discussed at length")
        .doesNotContain("Record my vote");
    assertThat(agent.follow(agent.post(proposal + "/withdraw", "reason", "no quorum")).text())
        .contains("Withdrawn");
  }

  @Test
  void theRecordIsSearchedVerifiedAndPacked() throws IOException {
    assertThat(member.get("/audit?action=add-user&q=admin-1").text())
        .contains("admin-1 as administrator")
        .doesNotContain("agent-1 as");
    assertThat(member.post("/audit/proof/verify").text()).contains("The record is sound");
    assertThat(member.post("/audit/proof/verify", "head", "a".repeat(64)).text())
        .contains("The record differs");
    assertThat(member.get("/audit/evidence?index=METALS&from=2023-01-02&to=2023-01-09").text())
        .contains("METALS has no level", "Download the pack");

    List<String> names = new ArrayList<>();
    try (ZipInputStream zip =
        new ZipInputStream(
            new ByteArrayInputStream(
                member
                    .get("/audit/evidence?index=METALS&from=2024-01-02&to=2024-01-09")
                    .response()
                    .body()))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
      }
    }
    assertThat(names).contains("report.txt");
  }

  @Test
  void aMessageIsSentAgain() {
    Served.await("all is delivered", () -> agent.get("/deliveries").text().contains("Up to date"));
    String last = agent.get("/deliveries").all("<option value=\"([\\d-]+)\"").get(0);
    assertThat(member.get("/deliveries").status()).isEqualTo(403);
    assertThat(member.get("/").text()).doesNotContain("Deliveries");
    assertThat(agent.post("/deliveries/resend", "channel", "other", "message", last).text())
        .contains("there is no channel 'other'");

    agent.follow(agent.post("/deliveries/resend", "channel", "folder", "message", last));

    assertThat(agent.get("/audit?actor=agent-1").text()).contains("folder gets message " + last);
  }

  @Test
  void aPageThatIsUpToDateIsNotSentAgain() {
    Served.await(
        "the agent rests",
        () -> member.get(member.get("/cases").all("hx-get=\"([^\"]+)").get(0)).status() == 204);
    assertThat(member.get("/cases?since=1-1").status()).isEqualTo(200);
  }
}
