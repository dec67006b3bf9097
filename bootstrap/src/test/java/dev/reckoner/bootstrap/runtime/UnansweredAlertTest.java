package dev.reckoner.bootstrap.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.OneIndex;
import dev.reckoner.bootstrap.cli.Operator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With `run` alone, as the agent takes the same round. */
class UnansweredAlertTest {
  private static final String CHANNELS =
      """
      alerts: {repeat: 1h, escalate-after: 90m}
      channels:
        - {name: folder, type: folder, path: published}
        - {name: desk, type: folder, path: desk, messages: [alert]}
        - {name: chief, type: folder, path: chief, messages: [escalation]}
      """;

  private Operator operator;

  @BeforeEach
  void createHome(@TempDir Path directory) {
    operator = OneIndex.create(directory);
  }

  @Test
  void isRepeatedAndEscalatedUntilItIsAcknowledgedAndClosesWithItsCause() throws IOException {
    operator.file("home/reckoner.yaml", CHANNELS);
    assertThat(run("04T16:00").err()).contains("An input is missing");
    String head = head();
    run("04T16:59");
    assertThat(head()).isEqualTo(head);

    run("04T17:00");
    assertThat(got("desk"))
        .containsExactly("An input is missing", "Unanswered: An input is missing");
    assertThat(got("chief")).isEmpty();
    run("04T17:30");
    run("04T18:30");
    assertThat(got("chief")).hasSize(2);
    assertThat(open())
        .singleElement()
        .asString()
        .startsWith("A1,escalated,2024-01-04T16:00:00-05:00");

    assertThat(operator.run("alerts acknowledge A9 --home home").expect(Exit.REFUSED).err())
        .contains("no open alert 'A9'");
    operator.ok("alerts acknowledge A1 --home home --reason Chasing");
    operator.run("alerts acknowledge A1 --home home").expect(Exit.REFUSED);
    run("04T23:00");
    assertThat(got("desk")).hasSize(4);
    assertThat(open()).singleElement().asString().startsWith("A1,acknowledged");
    assertThat(operator.ok("audit --home home").out()).contains("Chasing (A1 An input is missing)");

    operator.ok("load --home home " + OneIndex.price(operator, "2024-01-03", "101"));
    run("04T23:00");
    assertThat(open()).isEmpty();
    assertThat(operator.path("home/published/escalation")).doesNotExist();
  }

  @Test
  void thoseOfIntakeAreFollowedUpForAsLongAsTheirCausesStand() throws IOException {
    operator.file(
        "home/reckoner.yaml",
        CHANNELS + "sources: [{name: inbox, type: folder, path: inbox, settle: 1ms}]\n");
    operator.file("home/inbox", "a file where the folder should be");
    run("03T18:00");
    run("03T19:00");
    assertThat(got("desk"))
        .containsExactly("Source inbox failed", "Unanswered: Source inbox failed");

    Files.delete(operator.path("home/inbox"));
    operator.file("home/inbox/a.csv", OneIndex.prices("2024-01-03", "10100"));
    operator.file("home/inbox/b.csv", OneIndex.prices("2024-01-02", "ten"));
    run("03T19:10");
    assertThat(got("desk")).hasSize(4);
    run("03T20:10");
    assertThat(got("desk").subList(4, 6))
        .containsExactlyInAnyOrder(
            "Unanswered: Values are held for review",
            "Unanswered: A file from source inbox was refused");
    assertThat(open()).hasSize(2);

    operator.run("held reject --home home --all --reason Cents");
    assertThat(open()).singleElement().asString().contains("refused");
    operator.ok("load --home home " + operator.file("b.csv", OneIndex.prices("2024-01-03", "101")));
    Files.deleteIfExists(operator.path("home/inbox/b.csv"));
    run("03T20:20");
    assertThat(open()).isEmpty();
  }

  @Test
  void oneThatOnlyInformsIsToldOnce() throws IOException {
    operator.file("home/reckoner.yaml", CHANNELS);
    operator.run("run --home home --now " + Operator.newYork("2024-12-20T09:00"));
    operator.run("run --home home --now " + Operator.newYork("2024-12-20T19:00"));

    assertThat(got("desk")).filteredOn(title -> title.contains("yearly review")).hasSize(1);
    assertThat(got("desk")).contains("Unanswered: An input is missing");
  }

  @Test
  void aStuckChannelStaysOneAlertFromRunToRun() throws IOException {
    operator.file(
        "home/reckoner.yaml",
        CHANNELS + "  - {name: dead, type: folder, path: dead, attempts: 1}\n");
    operator.file("home/dead", "a file where the folder should be");
    run("02T19:00");
    run("02T20:00");
    assertThat(got("desk")).containsExactly("A channel is stuck", "Unanswered: A channel is stuck");

    Files.delete(operator.path("home/dead"));
    run("02T20:10");
    assertThat(open()).isEmpty();
  }

  @Test
  void onlyWhatAReceiverTookIsCalledDelivered() {
    operator.ok("run --home home --now " + Operator.newYork("2024-01-02T19:00"));
    assertThat(operator.ok("outbox --home home").err()).contains("no channel takes alerts");
    run("04T09:00");

    Operator.Result run = run("04T16:00");

    assertThat(run.out()).doesNotContain("delivered");
    assertThat(run.err()).contains("last week that no channel takes: 1");
    assertThat(operator.ok("status --home home").err()).contains("no channel takes: 1");
    assertThat(operator.ok("audit --home home").out())
        .contains("nothing to folder, passing over 1 that it does not take");

    operator.file("home/reckoner.yaml", CHANNELS);
    String first =
        operator.ok("outbox messages --home home --format csv").rows().get(0).split(",", -1)[0];
    operator.ok("outbox resend --home home --channel folder --from " + first);
    for (String channel : List.of("folder", "desk")) {
      operator.ok(
          "outbox skip --home home --reason Old --through " + first + " --channel " + channel);
    }
    assertThat(run("04T16:01").err()).doesNotContain("no channel");
    List<String> fates = operator.ok("outbox messages --home home --format csv").rows();
    assertThat(fates.get(0)).endsWith("folder=delivered desk=skipped chief=not-taken");
    assertThat(fates.get(fates.size() - 1))
        .endsWith("folder=not-taken desk=delivered chief=not-taken");
  }

  @Test
  void anIntervalThatWouldFloodTheChannelIsRefused() {
    operator.file("home/reckoner.yaml", "alerts: {repeat: 0s}\n");

    assertThat(operator.run("run --home home").expect(Exit.REFUSED).err())
        .contains("reckoner.yaml:1", "1m or more");
  }

  private Operator.Result run(String dayAndTime) {
    return operator.run("run --home home --now " + Operator.newYork("2024-01-" + dayAndTime));
  }

  private String head() {
    return operator.ok("status --home home").out().replaceFirst("(?s).*?(commit \\d+).*", "$1");
  }

  private List<String> open() {
    return operator.ok("alerts --home home --format csv").rows();
  }

  /** The titles in a channel's folder, in the order of publication. */
  private List<String> got(String channel) throws IOException {
    List<String> titles = new ArrayList<>();
    if (Files.exists(operator.path("home/" + channel))) {
      try (Stream<Path> files = Files.walk(operator.path("home/" + channel))) {
        for (Path text : files.filter(file -> file.endsWith("notice.txt")).sorted().toList()) {
          titles.add(Files.readAllLines(text).get(0).replace("[SANDBOX] ", ""));
        }
      }
    }
    return titles;
  }
}
