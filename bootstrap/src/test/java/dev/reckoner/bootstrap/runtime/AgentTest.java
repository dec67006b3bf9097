package dev.reckoner.bootstrap.runtime;

import static dev.reckoner.bootstrap.cli.Served.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.bootstrap.cli.OneIndex;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.cli.Served;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.publication.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgentTest {
  @TempDir Path directory;
  private Operator operator;
  private Subscriber desk;
  private Subscriber operators;

  @BeforeEach
  void createHome() throws IOException {
    operator = OneIndex.create(directory);
    desk = new Subscriber();
    operators = new Subscriber();
    operator.file(
        "home/reckoner.yaml",
        "sources:\n  - {name: inbox, type: folder, path: inbox, every: 100ms, settle: 50ms}\n"
            + "channels:\n  - {name: folder, type: folder, path: published}\n"
            + desk.channel(operator, "home", "desk", "daily")
            + operators.channel(operator, "home", "operators", "alert"));
  }

  @AfterEach
  void stopSubscribers() {
    desk.close();
    operators.close();
  }

  @Test
  void fetchesPublishesAndMakesOfficialAtMidnightInNewYork() {
    try (Served served = new Served(operator, "home")) {
      served.setClock("2024-01-03T18:00");
      operator.file("home/inbox/a.csv", OneIndex.prices("2024-01-03", "101"));
      await(
          "the day is delivered",
          () -> desk.levels().contains("2024-01-03,ONE,101.0000,indicative"));
      assertThat(recorded(served, "2024-01-02")).isEqualTo(Status.INDICATIVE);

      // The clock runs into the next day by itself.
      served.setClock("2024-01-03T23:59:59");
      await("the start date is official", () -> recorded(served, "2024-01-02") == Status.OFFICIAL);
      assertThat(recorded(served, "2024-01-03")).isEqualTo(Status.INDICATIVE);
    }
  }

  @Test
  void catchesUpAfterDowntime() {
    operator.file(
        "late.csv", "date,series,value\n2024-01-03,A,101\n2024-01-04,A,102\n2024-01-05,A,103\n");
    operator.ok("load --home home late.csv --now " + Operator.newYork("2024-01-08T09:00"));
    try (Served served = new Served(operator, "home")) {
      await(
          "the missed days are delivered",
          () -> desk.levels().contains("2024-01-05,ONE,103.0000,indicative"));
      assertThat(desk.levels())
          .containsSubsequence(
              "2024-01-03,ONE,101.0000,official", "2024-01-04,ONE,102.0000,official");
      assertThat(recorded(served, "2024-01-02")).isEqualTo(Status.OFFICIAL);
    }
  }

  @Test
  void anIdleAgentRunsNoCycleAndWritesNothing() {
    try (Served served = new Served(operator, "home")) {
      await(
          "it has settled",
          () -> backlogs(served) == 0 && meter(served, "reckoner_cycle_seconds_count") == 1);
      double head = meter(served, "reckoner_ledger_commit");
      for (int hour = 19; hour < 24; hour++) {
        served.setClock("2024-01-02T" + hour + ":00");
        String fetches = "reckoner_source_requests_total{outcome=\"answered\",source=\"inbox\"}";
        double before = meter(served, fetches);
        await("it has looked around again", () -> meter(served, fetches) > before + 1);
      }
      assertThat(meter(served, "reckoner_ledger_commit")).isEqualTo(head);
      assertThat(meter(served, "reckoner_cycle_seconds_count")).isEqualTo(1);
    }
  }

  @Test
  void alertsOfAMissingInputAsItsDeadlineNearsUntilItIsAcknowledged() {
    try (Served served = new Served(operator, "home")) {
      served.setClock("2024-01-04T15:00");
      await("the index waits", () -> meter(served, "reckoner_waiting_indices") == 1);
      assertThat(meter(served, "reckoner_deadline_seconds"))
          .isBetween(9 * 3600 - 120.0, 9 * 3600.0);
      assertThat(meter(served, "reckoner_data_age_seconds"))
          .isBetween(63 * 3600 - 1.0, 63 * 3600 + 120.0);
      assertThat(OneIndex.reasons(served, Alerts.ALERT)).isEmpty();

      served.setClock("2024-01-04T16:00");
      await("operators are told", () -> operators.texts().size() == 1);
      assertThat(operators.texts().get(0))
          .startsWith("An input is missing: ")
          .contains("2024-01-03", "The deadline is 2024-01-04T23:59:59-05:00");

      served.setClock("2024-01-04T18:01");
      await("it is repeated", () -> operators.texts().size() == 2);
      operator.ok("alerts acknowledge A1 --home home");
    }
    try (Served again = new Served(operator, "home")) {
      await("the first cycle has run", () -> meter(again, "reckoner_waiting_indices") == 1);
      operator.ok(
          "load --home home "
              + OneIndex.price(operator, "2024-01-03", "101")
              + " --now "
              + Operator.newYork("2024-01-05T16:00"));
      await(
          "operators are told of the next day",
          () ->
              operators.texts().stream()
                  .anyMatch(text -> text.contains("The deadline is 2024-01-05")));
      assertThat(operators.texts()).hasSize(3);
    }
  }

  @Test
  void aDeadChannelDelaysNoOtherAndLosesNothing() {
    try (Served served = new Served(operator, "home")) {
      await("it has settled", () -> backlogs(served) == 0);
      desk.failAfter(1);
      for (String day : List.of("03", "04", "05")) {
        operator.ok(
            "load --home home "
                + OneIndex.price(operator, "2024-01-" + day, "1" + day)
                + " --now "
                + Operator.newYork("2024-01-" + day + "T18:00"));
        await(
            "the folder has day " + day,
            () -> Files.isDirectory(operator.path("home/published/daily/2024-01-" + day)));
      }
      await(
          "operators are told",
          () ->
              operators.texts().stream()
                  .anyMatch(
                      text ->
                          text.startsWith("A channel is stuck") && text.contains("channel desk")));
      assertThat(desk.levels()).noneMatch(level -> level.startsWith("2024-01-05"));
      assertThat(meter(served, "reckoner_outbox_lag_seconds{channel=\"desk\"}"))
          .isGreaterThan(23 * 3600);
      assertThat(operator.ok("outbox --home home --format csv").rows())
          .anyMatch(row -> row.startsWith("desk,") && row.contains("cannot deliver"));

      desk.recover();
      await("the backlog is gone", () -> backlogs(served) == 0);
      assertThat(desk.ids()).isSorted().containsExactlyElementsOf(daily());
      assertThat(operators.texts())
          .filteredOn(text -> text.startsWith("A channel is stuck"))
          .hasSize(1);
    }
  }

  @Test
  void anOperatorSendsAgainAndSkips() {
    operator.ok(
        "load --home home "
            + OneIndex.price(operator, "2024-01-03", "101")
            + " --now "
            + Operator.newYork("2024-01-03T18:00"));
    operator.ok("run --home home");
    String id = daily().get(daily().size() - 1);
    assertThat(
            operator
                .run("outbox skip --home home --channel desk --reason none --through " + id)
                .expect(1)
                .err())
        .contains("is past message");
    assertThat(
            operator
                .run("outbox resend --home home --channel desk --from 00000001-0000001")
                .expect(1)
                .err())
        .contains("there is no message");

    try (Served served = new Served(operator, "home")) {
      operator.ok("outbox resend --home home --channel desk --from " + id);
      await(
          "it has come again",
          () -> Collections.frequency(desk.ids(), id) == 2 && backlogs(served) == 0);

      desk.failAfter(0);
      operator.ok("outbox resend --home home --channel desk --from " + id);
      assertThat(
              operator
                  .run("outbox skip --home home --channel desk --through " + id)
                  .expect(1)
                  .err())
          .contains("--reason");
      operator.ok(
          "outbox skip --home home --channel desk --through " + id, "--reason", "They have it");
      await("nothing waits", () -> backlogs(served) == 0);
      assertThat(Collections.frequency(desk.ids(), id)).isEqualTo(2);
      assertThat(OneIndex.reasons(served, "skip"))
          .singleElement()
          .asString()
          .contains("They have it", id);
    }
    operator.ok("verify --home home");
  }

  @Test
  void remindsOfTheYearlyReview() {
    try (Served served = new Served(operator, "home")) {
      served.setClock("2024-12-20T09:00");
      await(
          "operators are told",
          () -> operators.texts().stream().anyMatch(text -> text.contains("yearly review")));
    }
  }

  @Test
  void alertsOfAFailingSourceAndGoesOn() {
    operator.file("home/inbox", "a file where the folder should be");
    try (Served served = new Served(operator, "home")) {
      await(
          "operators are told",
          () -> operators.texts().stream().anyMatch(text -> text.contains("inbox")));
      await(
          "the meter shows it",
          () -> meter(served, "reckoner_source_failing{source=\"inbox\"}") == 1);
      operator.ok(
          "load --home home "
              + OneIndex.price(operator, "2024-01-03", "101")
              + " --now "
              + Operator.newYork("2024-01-03T18:00"));
      await(
          "the day is delivered",
          () -> desk.levels().contains("2024-01-03,ONE,101.0000,indicative"));
    }
  }

  @Test
  void theExampleRulesAndTheManualNameOnlyMetersThatExist() throws IOException {
    String texts =
        Files.readString(Path.of("src/dist/monitoring/alerts.yaml"))
            + Files.readString(Path.of("../docs/agent.md"));
    try (Served served = new Served(operator, "home")) {
      served.get("/health");
      List<String> named =
          Pattern.compile("reckoner_\\w+")
              .matcher(texts)
              .results()
              .map(found -> "# TYPE " + found.group() + " ")
              .toList();
      await("a request is counted", () -> served.get("/metrics").body().contains("reckoner_http"));
      assertThat(served.get("/metrics").body()).contains(named);
    }
  }

  private List<String> daily() {
    return operator.ok("outbox messages --home home --format csv").rows().stream()
        .filter(row -> row.contains(",daily,"))
        .map(row -> row.substring(0, row.indexOf(',')))
        .toList();
  }

  private static Status recorded(Served served, String date) {
    LocalDate day = LocalDate.parse(date);
    return Levels.of(Workplaces.get(served.workplace(), Ledger.class).view(), "ONE", day, day)
        .get(day)
        .status();
  }

  private static int backlogs(Served served) {
    return Workplaces.channels(served.workplace()).stream()
        .mapToInt(
            channel ->
                Workplaces.get(served.workplace(), Outbox.class)
                    .backlog(Request.by(Actor.AGENT), channel.name())
                    .messages())
        .sum();
  }

  private static double meter(Served served, String name) {
    return served
        .get("/metrics")
        .body()
        .lines()
        .filter(line -> line.startsWith(name + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
        .sum();
  }
}
