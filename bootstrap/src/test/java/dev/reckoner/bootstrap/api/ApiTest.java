package dev.reckoner.bootstrap.api;

import static dev.reckoner.bootstrap.cli.Served.await;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reckoner.bootstrap.cli.OneIndex;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.cli.Served;
import dev.reckoner.domain.governance.Role;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
  @TempDir Path directory;
  private Operator operator;
  private Served served;
  private Client agent;

  @BeforeEach
  void serve() {
    operator = OneIndex.create(directory);
    operator.file(
        "home/reckoner.yaml",
        """
        server: {body-limit: 100KB, sign-in-attempts: 2}
        channels: [{name: folder, type: folder, path: published}]
        """);
    served = new Served(operator, "home");
    agent = Client.ofNew(served, "agent-1", Role.CALCULATION_AGENT);
  }

  @AfterEach
  void stop() {
    served.close();
  }

  @Test
  void aLoadIsPublishedAndCanBeReadInEachForm() {
    served.setClock("2024-01-03T18:00");
    assertThat(agent.get("levels/latest").ok().at("/items/0/level").textValue())
        .isEqualTo("100.0000");
    String[] form = {"files=../a.csv", OneIndex.prices("2024-01-03", "101.5")};
    assertThat(agent.upload("loads/preview", form).ok().at("/receipts/0/added").asInt()).isOne();
    assertThat(agent.upload("loads", form).ok().at("/receipts/0/added").asInt()).isOne();
    await(
        "the level is served",
        () -> agent.get("levels/latest").ok().at("/items/0/level").asText().equals("101.5000"));

    JsonNode first = agent.get("indices/ONE/levels?limit=1").ok();
    assertThat(first.findValuesAsText("date")).containsExactly("2024-01-02");
    JsonNode last = agent.get("indices/ONE/levels?limit=1&offset=" + first.get("nextOffset")).ok();
    assertThat(last.findValuesAsText("date")).containsExactly("2024-01-03");
    assertThat(last.get("nextOffset").isNull()).isTrue();
    assertThat(agent.get("levels?from=2025-01-01").ok().get("items")).isEmpty();

    String csv = operator.ok("levels --home home --format csv").out();
    assertThat(agent.get("levels?index=ONE&format=csv").response().body()).isEqualTo(csv);
    assertThat(agent.with("Accept", "text/csv").get("indices/ONE/levels").response().body())
        .isEqualTo(csv);
    assertThat(
            agent
                .get("indices/ONE/levels/2024-01-03/explanation")
                .ok()
                .at("/working/inputs")
                .findValuesAsText("file"))
        .contains("a.csv");
    assertThat(
            agent
                .get("receipts/" + agent.get("receipts").ok().at("/items/1/id").asText())
                .ok()
                .get("receivedBy")
                .asText())
        .isEqualTo("agent-1");
    assertThat(agent.get("status").header("Reckoner-Sandbox")).isEqualTo("true");
    assertThat(agent.post("verifications", "{}").ok().get("finding").isNull()).isTrue();
  }

  @Test
  void aKeptAnswerLapsesAtMidnightWithNoCommit() {
    served.setClock("2024-01-03T18:00");
    served.serving().agent().close();
    assertThat(agent.get("levels/latest").ok().at("/items/0/status").asText())
        .isEqualTo("indicative");
    served.setClock("2024-01-04T00:00");
    assertThat(agent.get("levels/latest").ok().at("/items/0/status").asText())
        .isEqualTo("official");
    assertThat(agent.get("/health?probe=liveness").expect(503).get("live").asBoolean()).isFalse();
    assertThat(
            Served.send(
                    HttpRequest.newBuilder(served.uri("/health"))
                        .method("HEAD", HttpRequest.BodyPublishers.noBody()))
                .statusCode())
        .isEqualTo(503);
  }

  @Test
  void aFlagIsTheSameWordInEveryAnswer() {
    served.setClock("2024-01-03T18:00");
    served.serving().agent().close();
    agent.upload("loads", "files=e.csv", "date,subject,event\n2024-01-03,A,no-settlement\n").ok();

    assertThat(agent.post("runs", "{}").ok().at("/cycle/flagged/carried-price").asInt()).isOne();
    JsonNode row = agent.get("levels/latest").ok().at("/items/0");
    assertThat(row.get("flags").asText()).contains("carried-price");
    assertThat(agent.get("status").ok().at("/indices/0/last").properties())
        .hasSize(5)
        .allSatisfy(field -> assertThat(field.getValue()).isEqualTo(row.get(field.getKey())));
  }

  @Test
  void aHeldPriceIsAcceptedAndThenWithdrawn() {
    served.setClock("2024-01-03T18:00");
    assertThat(
            agent
                .upload("loads", "files=a.csv", OneIndex.prices("2024-01-03", "10100"))
                .ok()
                .at("/receipts/0/held")
                .asInt())
        .isOne();
    assertThat(agent.get("held").ok().at("/items/0/value/value").textValue()).isEqualTo("10100");
    for (String route : List.of("held/accept", "held/reject")) {
      assertThat(agent.post(route, "{'series': null, 'reason': 'x'}").expect(400).toString())
          .contains("say which values");
    }
    agent.post("held/accept", "{'series': 'A', 'reason': 'The vendor confirms it'}").ok();
    agent.post("runs", "{}").ok();
    assertThat(agent.get("levels/latest").ok().at("/items/0/level").asText())
        .isEqualTo("10100.0000");
    agent
        .post("withdrawals", "{'series': 'A', 'date': '2024-01-03', 'reason': 'It was in cents'}")
        .ok();
    assertThat(agent.get("audit?actor=agent-1&text=cents").ok().get("commits")).hasSize(1);
  }

  @Test
  void aLateCorrectionIsVotedOnAndRestated() {
    operator.ok(
        "load --home home "
            + OneIndex.price(operator, "2024-01-03", "101")
            + " --now "
            + Operator.newYork("2024-01-03T18:00"));
    agent.post("runs", "{}").ok();
    served.setClock("2024-03-15T12:00");
    agent.upload("loads", "files=a.csv", OneIndex.prices("2024-01-03", "102")).ok();
    await(
        "a case is open",
        () ->
            agent
                .get("cases?open=true")
                .ok()
                .at("/items/0/state")
                .asText()
                .equals("awaiting-committee"));
    assertThat(agent.get("cases/E1/levels?format=csv").response().body())
        .contains("101.0000,102.0000");
    String vote =
        "{'choice': 'approve', 'reason': 'The vendor is right', 'impact': '"
            + agent.get("cases/E1").ok().at("/errorCase/impact/id").asText()
            + "'}";
    agent.post("matters/E1/votes", vote).expect(403);
    List<Client> members =
        Stream.of("member-1", "member-2")
            .map(name -> Client.ofNew(served, name, Role.VOTING_MEMBER))
            .toList();
    assertThat(members.get(0).get("agenda").ok().findValuesAsText("id")).contains("E1");
    members.get(0).post("minutes", "{'matter': 'E1', 'text': 'Discussed'}").ok();
    members.forEach(member -> member.post("matters/E1/votes", vote).ok());
    await(
        "it is restated",
        () -> agent.get("levels/latest").ok().at("/items/0/status").asText().equals("restated"));
    assertThat(agent.get("matters/E1").ok().get("votes")).hasSize(2);
    List<String> notices = agent.get("notices?index=ONE").ok().findValuesAsText("id");
    assertThat(
            agent.get("notices/" + notices.get(notices.size() - 1)).ok().get("tables").toString())
        .contains("102.0000");
  }

  @Test
  void aNewIndexIsProposedAndApproved() {
    String[] form = {
      "type",
      "new-index",
      "reason",
      "For a client",
      "definitions=two.yaml",
      OneIndex.DEFINITION.replace("ONE", "TWO")
    };
    agent.upload("proposals/preview", form).ok();
    String id = agent.upload("proposals", form).ok().at("/proposal/id").asText();
    assertThat(agent.get("proposals/" + id + "/files").ok().at("/items/0/text").asText())
        .contains("id: TWO");
    assertThat(agent.get("proposals?open=true").ok().get("items")).hasSize(1);
    for (Client member :
        Stream.of("member-1", "member-2")
            .map(name -> Client.ofNew(served, name, Role.VOTING_MEMBER))
            .toList()) {
      member.post("matters/" + id + "/votes", "{'choice': 'approve', 'reason': 'Sound'}").ok();
    }
    assertThat(agent.get("proposals/" + id).ok().at("/proposal/state").asText())
        .isEqualTo("enacted");
    await(
        "it has a level",
        () -> agent.get("levels/latest").ok().findValuesAsText("index").contains("TWO"));
    assertThat(
            agent.post("proposals", "{'type': 'suspension', 'reason': 'x'}").expect(400).toString())
        .contains("index", "event");
  }

  @Test
  void actsOnDataArePreviewedAndADoubtfulPriceIsConfirmedTwice() {
    served.setClock("2024-01-03T18:00");
    JsonNode load =
        agent
            .upload(
                "loads/preview",
                "vendor",
                "flie",
                "files=a.csv",
                OneIndex.prices("2024-01-02", "101"))
            .ok();
    assertThat(load.at("/newVendors/0").asText()).isEqualTo("flie");
    assertThat(load.at("/replaced/0/inUseFrom").asText()).isEqualTo("file");
    assertThat(
            agent
                .post("withdrawals/preview", "{'series': 'A', 'date': '2024-01-02'}")
                .ok()
                .get("indicative")
                .asText())
        .contains("ONE 2024-01-02");

    String price = "{'series': 'A', 'date': '2024-01-03', 'value': 40";
    assertThat(agent.post("manual-prices/preview", price + "}").ok().at("/coming/0/level").asText())
        .isEqualTo("40.0000");
    agent.post("manual-prices", price + ", 'reason': 'A crash'}").expect(400);
    agent.post("manual-prices", price + ", 'reason': 'A crash', 'confirmDoubts': true}").ok();
    Client second = Client.ofNew(served, "admin", Role.ADMINISTRATOR);
    assertThat(second.get("manual-prices/M1/preview").ok().at("/checks/previous/value").asText())
        .isEqualTo("100");
    second.post("manual-prices/M1/approve", "{'reason': 'Seen'}").expect(400);
    second.post("manual-prices/M1/approve", "{'reason': 'Seen', 'confirmDoubts': true}").ok();
  }

  @Test
  void aManualPriceKeepsEveryDigitAndAVendorIsCompared() {
    served.setClock("2024-01-03T18:00");
    JsonNode price =
        agent
            .post(
                "manual-prices",
                "{'series': 'A', 'date': '2024-01-03', 'value': 101.12345678901234567890, 'reason':"
                    + " 'By telephone'}")
            .ok();
    assertThat(price.get("value").textValue()).isEqualTo("101.12345678901234567890");
    Client.ofNew(served, "admin", Role.ADMINISTRATOR)
        .post("manual-prices/" + price.get("id").asText() + "/approve", "{'reason': 'Checked'}")
        .ok();
    await(
        "it is used",
        () -> agent.get("levels/latest").ok().at("/items/0/level").asText().equals("101.1235"));

    agent.post("vendors/second/shadow", "{'reason': 'On trial'}").ok();
    agent
        .upload("loads", "vendor", "second", "files=b.csv", OneIndex.prices("2024-01-02", "100.1"))
        .ok();
    assertThat(
            agent.get("vendors/second/comparison").ok().get("prices").findValuesAsText("offered"))
        .contains("100.1");
    assertThat(agent.get("vendor-orders").ok().at("/items/0/order/shadow/0").asText())
        .isEqualTo("second");
  }

  @Test
  void aDownloadedBackupRestoresAndADownloadedPackVerifies() throws IOException {
    Files.write(operator.path("backup.zip"), agent.download("backup"));
    operator.ok("restore --home copy backup.zip");
    assertThat(operator.ok("levels --home copy").out()).contains("100.0000");

    String pack =
        new String(
            agent.download("indices/ONE/evidence?from=2024-01-02&to=2024-01-02"), ISO_8859_1);
    JsonNode report =
        agent
            .form()
            .send(
                "POST",
                "evidence/verifications",
                HttpRequest.BodyPublishers.ofString(
                    Client.formOf("file=pack.zip", pack), ISO_8859_1))
            .ok()
            .get("report");
    assertThat(report.get("levels").asInt()).isOne();
    assertThat(report.get("finding").isNull()).isTrue();
    agent.upload("evidence/verifications", "file=pack.zip", "no zip").expect(400);
    agent.get("indices/NONE/evidence?from=2024-01-02&to=2024-01-02").expect(404);
  }

  @Test
  void aKeptAnswerIsPackedOnlyForThoseWhoAsk() throws IOException {
    StringBuilder prices = new StringBuilder("date,A\n");
    LocalDate.parse("2024-01-03")
        .datesUntil(LocalDate.parse("2024-03-01"))
        .forEach(day -> prices.append(day).append(",100.").append(day.getDayOfYear()).append('\n'));
    operator.ok(
        "load --home home "
            + operator.file("more.csv", prices.toString())
            + " --now "
            + Operator.newYork("2024-02-29T18:00"));
    agent.post("runs", "{}").ok();
    byte[] packed = agent.with("Accept-Encoding", "br, gzip").download("levels");
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      assertThat(in.readAllBytes())
          .isEqualTo(agent.with("Accept-Encoding", "gzip;q=0").download("levels"));
    }
  }

  @Test
  void calculatesAndReadsUploadedFilesAndStoresNothing() {
    String data = "date,A\n2024-01-02,50\n2024-01-03,51\n";
    assertThat(
            agent
                .upload("calc", "files=a.csv", data, "definitions=one.yaml", OneIndex.DEFINITION)
                .ok()
                .get("levels")
                .asText())
        .isEqualTo("date,index,level\n2024-01-02,ONE,100.0000\n2024-01-03,ONE,102.0000\n");
    assertThat(agent.upload("read", "files=a.csv", data).ok().findValuesAsText("value"))
        .containsExactly("50", "51");
    assertThat(OneIndex.reasons(served, "load")).hasSize(1);
  }

  @Test
  void reconcilesUploadedFiles() {
    JsonNode found =
        agent
            .upload(
                "reconcile",
                "files=a.csv",
                "date,A\n2024-01-02,100\n2024-01-03,102\n2024-01-04,101\n",
                "definitions=one.yaml",
                OneIndex.DEFINITION,
                "against=theirs.csv",
                """
                date,index,level
                2024-01-02,ONE,100.00
                2024-01-03,ONE,105.00
                2024-01-04,ONE,101.00
                """)
            .ok();
    assertThat(found.at("/breaks/0/cause").asText()).isEqualTo("input");
    assertThat(found.at("/breaks/0/mend").asText()).isEqualTo("2024-01-03,A,105");
  }

  @Test
  void aKeyMakesARequestTakeEffectOnceAcrossARestart() {
    String token = agent.post("tokens", "{}").ok().get("secret").asText();
    await("all is delivered", () -> agent.get("outbox").ok().at("/items/0/backlog").asInt() == 0);
    String body =
        "{'from': '" + agent.get("outbox/messages").ok().at("/items/0/id").asText() + "'}";
    JsonNode first = agent.with("Idempotency-Key", "k1").post("outbox/folder/resend", body).ok();
    Client.Got second = agent.with("Idempotency-Key", "k1").post("outbox/folder/resend", body);
    assertThat(second.ok()).isEqualTo(first);
    assertThat(second.header("Idempotent-Replayed")).isEqualTo("true");

    served.close();
    served = new Served(operator, "home");
    Client again = Client.of(served, token).with("Idempotency-Key", "k1");
    assertThat(again.post("outbox/folder/resend", body).expect(208).get("action").asText())
        .isEqualTo("resend");
    again.post("outbox/folder/resend", "{'from': 'another'}").expect(422);
    assertThat(OneIndex.reasons(served, "resend")).hasSize(1);
    // Keys are each user's own.
    Client.ofNew(served, "agent-2", Role.CALCULATION_AGENT)
        .with("Idempotency-Key", "k1")
        .post("runs", "{}")
        .ok();
  }

  @Test
  void signInGivesATokenAndLimitsGuessing() {
    Client administrator = Client.ofNew(served, "admin", Role.ADMINISTRATOR);
    administrator
        .post(
            "users",
            "{'name': 'reader-1', 'roles': ['reader'], 'password': 'a long enough password'}")
        .ok();
    String right = "{'name': 'reader-1', 'password': 'a long enough password'}";
    Client reader =
        Client.of(served, agent.anonymous().post("sign-in", right).ok().get("secret").asText());
    assertThat(reader.get("me").ok().get("name").asText()).isEqualTo("reader-1");
    served.setClock("2024-01-03T19:00");
    assertThat(reader.get("levels/latest").header("WWW-Authenticate")).isEqualTo("Bearer");

    agent.anonymous().post("sign-in", right.replace("long", "wrong")).expect(401);
    agent.anonymous().post("sign-in", right.replace("long", "wrong")).expect(401);
    Client.Got paused = agent.anonymous().post("sign-in", right);
    paused.expect(429);
    assertThat(Integer.parseInt(paused.header("Retry-After"))).isBetween(1, 300);
  }

  @Test
  void badRequestsAreProblemsThatNameTheirRemedy() {
    assertThat(agent.get("levels?from=May&limit=many&colour=red").expect(400).get("problems"))
        .hasSize(3);
    assertThat(agent.get("indices/NONE/levels").expect(404).get("detail").asText())
        .contains("NONE");
    assertThat(
            agent
                .upload("loads", "files=a.csv", "date,series,value\n2024-01-02,A,1x\n")
                .expect(400)
                .get("detail")
                .asText())
        .contains("a.csv:2");
    assertThat(agent.post("sign-in", "{'password': hunter2}").expect(400).toString())
        .contains("line 1")
        .doesNotContain("hunter2");
    agent.get("levels?limit=0").expect(400);
    agent.post("runs", "[]").expect(400);
    agent.post("runs", "{'reason': {'a': 1}}").expect(400);
    agent.post("runs?reason=x", "{}").expect(400);
    agent.upload("runs", "reason", "x").expect(415);
    agent
        .form()
        .send("POST", "loads", HttpRequest.BodyPublishers.ofString("--PART\r\ncut"))
        .expect(400);
    assertThat(agent.get("nothing").expect(404).get("detail").asText()).contains("openapi.json");
    assertThat(agent.post("levels", "{}").header("Allow")).isEqualTo("GET");
  }

  @Test
  void aLargeBodyIsRefusedWhetherOrNotItStatesItsLength() {
    String large = "x".repeat(101_000);
    Client.Got refused = agent.upload("loads", "files=a.csv", large);
    refused.expect(413);
    assertThat(refused.header("Connection")).isEqualTo("close");
    agent.form().send("POST", "loads", unmeasured(Client.formOf("files=a.csv", large))).expect(413);
    agent
        .anonymous()
        .with("Content-Type", "application/json")
        .send("POST", "sign-in", unmeasured("{\"name\": \"" + large + "\"}"))
        .expect(413);
  }

  private static HttpRequest.BodyPublisher unmeasured(String body) {
    return HttpRequest.BodyPublishers.ofInputStream(
        () -> new ByteArrayInputStream(body.getBytes(UTF_8)));
  }
}
