package dev.reckoner.bootstrap.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.testing.Postgres;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Five weeks of a small sandbox, told through the command line: a revision, a restatement and a
 * declined correction.
 */
final class Story {
  static final String DEFINITIONS =
      """
      - {id: PAIR, type: basket, calendar: NYMEX, currency: USD, start-date: 2024-01-02, start-level: 100,
         rounding: 4 decimals, rebalance-on: monday, rebalance-type: perfect-weight, weights: {ALPHA: 0.6, BETA: 0.4}}
      - {id: PAIR-TR, type: total-return, calendar: NYMEX, currency: USD, start-date: 2024-01-02, start-level: 100,
         rounding: 4 decimals, underlying: PAIR, rate: USTB13W}
      - {id: OTHER, type: basket, calendar: NYMEX, currency: USD, start-date: 2024-01-02, start-level: 100,
         rounding: 4 decimals, rebalance-on: monday, rebalance-type: perfect-weight, weights: {GAMMA: 0.5, DELTA: 0.5},
         disruption-regime: longstop}
      """;

  private static final List<String> SERIES = List.of("ALPHA", "BETA", "GAMMA", "DELTA");

  private final Operator operator;
  private final String home;
  private String now = "";

  Story(Operator operator, String home) {
    this.operator = operator;
    this.home = home;
  }

  /** Gives a home that is yet to be made an empty PostgreSQL database, and returns its URL. */
  static String onPostgres(Operator operator, String home) {
    String url = Postgres.shared().newDatabase();
    operator.file(home + "/password", Postgres.PASSWORD);
    operator.file(
        home + "/reckoner.yaml",
        """
        database: {url: "%s", user: %s, password: "file:password", owner: %s, owner-password: "file:password"}
        channels: [{name: folder, type: folder, path: published}]
        """
            .formatted(url, Postgres.AGENT, Postgres.OWNER));
    return url;
  }

  Story tell() {
    at("2024-02-01T09:00")
        .give("init --sandbox --definitions", operator.file("indices.yaml", DEFINITIONS));
    // A rate that is carried for weeks, from before any period that a pack is asked for.
    load("rates.csv", "2023-11-06,USTB13W,5.25\n");
    day("2024-02-01", "2024-01-02");
    day("2024-02-02", "2024-02-02");
    at("2024-02-05T10:00").load("revision.csv", "2024-02-02,ALPHA,101.5\n").give("run");
    day("2024-02-05", "2024-02-05");
    at("2024-02-06T10:00").load("correction.csv", "2024-02-02,BETA,99.5\n").give("run");
    load("late-correction.csv", "2024-01-22,ALPHA,98.5\n").give("run");
    give("users add member-1 --role voting-member");
    give("users add member-2 --role voting-member");
    vote("E2", "reject");
    day("2024-02-06", "2024-02-06");
    return this;
  }

  Story at(String time) {
    now = time;
    return this;
  }

  Operator.Result give(String command, String... more) {
    Operator.Result result = attempt(command, more);
    // In the morning, indices wait for the day's prices.
    return result.status() == Exit.WAITING ? result : result.expect(Exit.DONE);
  }

  Operator.Result attempt(String command, String... more) {
    return operator.run(
        command,
        Stream.concat(
                Arrays.stream(more), Stream.of("--home", home, "--now", Operator.newYork(now)))
            .toArray(String[]::new));
  }

  Story load(String name, String lines) {
    give("load", operator.file(name, "date,series,value\n" + lines));
    return this;
  }

  /** Loads the prices of the business days since a date, in the evening, and runs. */
  void day(String today, String since) {
    at(today + "T18:00").load("prices-" + today + ".csv", prices(since, today)).give("run");
  }

  static String prices(String from, String to) {
    StringBuilder lines = new StringBuilder();
    LocalDate.parse(from)
        .datesUntil(LocalDate.parse(to).plusDays(1))
        .filter(
            day ->
                day.getDayOfWeek().getValue() <= 5
                    && !Set.of("2024-01-15", "2024-02-19").contains(day.toString()))
        .forEach(
            day ->
                SERIES.forEach(
                    series ->
                        lines.append(
                            day
                                + ","
                                + series
                                + ","
                                + BigDecimal.valueOf(
                                    10_000 + day.getDayOfYear() * (long) series.charAt(0) % 211, 2)
                                + "\n")));
    return lines.toString();
  }

  /** Both members vote alike. */
  void vote(String matter, String choice) {
    Matcher impact =
        Pattern.compile("\\b\\d+-[0-9a-f]{8}\\b")
            .matcher(
                give((matter.startsWith("E") ? "cases" : "proposals") + " show " + matter).out());
    assertThat(impact.find()).isTrue();
    for (String member : List.of("member-1", "member-2")) {
      give(
          "vote "
              + matter
              + " "
              + choice
              + " --impact "
              + impact.group()
              + " --as "
              + member
              + " --reason",
          "Weighed by the committee");
    }
  }
}
