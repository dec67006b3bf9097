package dev.reckoner.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Notices;
import dev.reckoner.application.people.Tokens;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.cli.Served;
import dev.reckoner.domain.governance.Actor;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A reader is shown what is published, and no more, whichever way they ask. */
class ReaderTest {
  private static final String HELD_PRICE = "21712.5";
  private static final String FOLDER = "private-folder";

  private static final Map<String, Client> CLIENTS = new HashMap<>();

  private static Sandbox sandbox;

  @BeforeAll
  static void holdAPriceAndCorrectAnother(@TempDir Path directory) {
    sandbox = new Sandbox(directory, "agent-1", "reader-1");
    sandbox.served.setClock("2024-01-19T18:00");
    load("correction.csv", "2024-01-17,GOLD,215.5\n");
    load("today.csv", "2024-01-19,GOLD," + HELD_PRICE + "\n2024-01-19,SILVER,50\n");
    sandbox.operator.run("run --home home").expect(Exit.WAITING);
  }

  @AfterAll
  static void stop() {
    sandbox.close();
  }

  @ParameterizedTest
  @CsvSource({
    "status, status, /, " + HELD_PRICE,
    "status, status, /indices/METALS, " + HELD_PRICE,
    "held, held, /data/held, " + HELD_PRICE,
    "receipts, receipts, /data/files, " + FOLDER,
    "cases show E1, cases/E1, /cases/E1, " + FOLDER,
    "explain METALS 2024-01-17, indices/METALS/levels/2024-01-17/explanation,"
        + " /indices/METALS/levels/2024-01-17, "
        + FOLDER
  })
  void isNotShownWhatAnAgentIs(String command, String route, String page, String secret) {
    assertThat(answers("agent-1", command, route, page))
        .allSatisfy(answer -> assertThat(answer).contains(secret));
    assertThat(answers("reader-1", command, route, page))
        .allSatisfy(answer -> assertThat(answer).doesNotContain(secret));
  }

  @Test
  void stillLearnsThatAnIndexWaitsAndWhichFileALevelCameFrom() {
    assertThat(answers("reader-1", "status", "status", "/"))
        .allSatisfy(answer -> assertThat(answer).contains("GOLD awaits data"));
    assertThat(answers("reader-1", "cases show E1", "cases/E1", "/cases/E1"))
        .allSatisfy(answer -> assertThat(answer).contains("correction.csv:2"));
  }

  @Test
  void aNoticeNamesNoFolder() {
    assertThat(sandbox.get(Notices.class).list(Request.by(Actor.AGENT), List.of(), null, null))
        .map(notice -> notice.message().text())
        .anyMatch(text -> text.contains("(correction.csv:2)"))
        .noneMatch(text -> text.contains(FOLDER));
  }

  private static void load(String name, String rows) {
    sandbox.operator.ok(
        "load --home home "
            + sandbox.operator.file(FOLDER + "/" + name, "date,series,value\n" + rows));
  }

  private static List<String> answers(String user, String command, String route, String page) {
    Operator.Result printed = sandbox.operator.run(command + " --home home --as " + user);
    String token =
        sandbox.get(Tokens.class).create(Request.by(Actor.SANDBOX), user, "", null).secret();
    return List.of(
        printed.out() + printed.err(),
        Served.send(
                HttpRequest.newBuilder(sandbox.served.uri("/api/v1/" + route))
                    .header("Authorization", "Bearer " + token))
            .body(),
        CLIENTS.computeIfAbsent(user, name -> Client.of(sandbox, name)).get(page).html());
  }
}
