package dev.reckoner.bootstrap.oversight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.people.Users;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.cli.Operator.Result;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Role;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A sandbox with its people, on Friday 5 January 2024. On a calendar whose only holiday is 1
 * January, A rises by 1 a day from 100, B is 50 and C is 20. MIX holds A and B equally, so that in
 * January it rises by 0.5 a day, and TOP holds MIX.
 */
final class Office {
  static final String INDICES =
      "- {id: WEEK, type: calendar, holidays: [{day: january 1}]}\n"
          + basket("MIX", "weights: {A: 0.5, B: 0.5}")
          + basket("TOP", "weights: {MIX: 1}");

  private static final LocalDate START = LocalDate.of(2024, 1, 2);

  final Operator operator;
  private String now = "2024-01-05T18:00";
  private LocalDate loaded = START.minusDays(1);

  Office(Path directory) {
    this(directory, INDICES);
  }

  Office(Path directory, String definitions) {
    operator = new Operator(directory);
    operator.ok(
        "init --sandbox --home home --now "
            + Operator.newYork(now)
            + " --definitions "
            + operator.file("indices.yaml", definitions));
    try (Workplace workplace = Workplace.open(new Home(operator.path("home")), Map.of(), true)) {
      Workplaces.setClock(workplace, null, true);
      Map<String, Set<Role>> people =
          Map.of(
              "agent-1",
              Set.of(Role.CALCULATION_AGENT),
              "agent-2",
              Set.of(Role.CALCULATION_AGENT, Role.VOTING_MEMBER),
              "admin-1",
              Set.of(Role.ADMINISTRATOR),
              "admin-2",
              Set.of(Role.ADMINISTRATOR),
              "member-1",
              Set.of(Role.VOTING_MEMBER),
              "member-2",
              Set.of(Role.VOTING_MEMBER),
              "adviser",
              Set.of(Role.ADVISORY_MEMBER),
              "reader",
              Set.of(Role.READER));
      people.forEach(
          (name, roles) ->
              Workplaces.get(workplace, Users.class)
                  .add(Request.by(Actor.SANDBOX), name, roles, null));
    }
    through("2024-01-05").expect(0);
  }

  static String basket(String id, String keys) {
    return "- {id: "
        + id
        + ", type: basket, calendar: WEEK, currency: USD, start-date: 2024-01-02, start-level: 100,"
        + " rounding: 4 decimals, rebalance-on: business day 1, rebalance-type: perfect-weight, "
        + keys
        + "}\n";
  }

  /** Sets the New York time of the commands that follow. */
  Office at(String time) {
    now = time;
    return this;
  }

  /**
   * In the evening of a day, loads the prices up to it and runs. Each gap is a series and the day
   * from which it has none.
   */
  Result through(String day, String... gaps) {
    StringBuilder rows = new StringBuilder();
    LocalDate last = LocalDate.parse(day);
    for (LocalDate date :
        loaded.plusDays(1).datesUntil(last.plusDays(1)).filter(Office::isWeekday).toList()) {
      long n = START.datesUntil(date).filter(Office::isWeekday).count();
      Map.of("A", 100 + n, "B", 50, "C", 20, "EURUSD", "1.25", "FEDL01", 0, "ESTRON", 0)
          .forEach(
              (series, value) -> {
                if (Arrays.stream(gaps)
                    .noneMatch(
                        gap ->
                            gap.startsWith(series + " ")
                                && !date.isBefore(
                                    LocalDate.parse(gap.substring(series.length() + 1))))) {
                  rows.append(date + "," + series + "," + value + "\n");
                }
              });
    }
    loaded = last;
    at(day + "T18:00").load("agent-1", rows.toString());
    return as("agent-1", "run");
  }

  void load(String user, String rows) {
    ok(user, "load " + operator.file("prices.csv", "date,series,value\n" + rows + "\n"));
  }

  /** Declares an event on each weekday of a period. */
  void declare(String subject, String event, String from, String to) {
    String rows =
        LocalDate.parse(from)
            .datesUntil(LocalDate.parse(to).plusDays(1))
            .filter(Office::isWeekday)
            .map(date -> date + "," + subject + "," + event + "\n")
            .collect(Collectors.joining());
    at(to + "T17:00")
        .ok("agent-1", "load " + operator.file("events.csv", "date,subject,event\n" + rows));
  }

  /** Gives a command as a user, with a reason unless it has one. */
  Result as(String user, String line, String... more) {
    Stream<String> rest =
        Stream.of(
                "--home",
                "home",
                "--as",
                user,
                "--now",
                Operator.newYork(now),
                "--reason",
                "because")
            .limit(line.contains("--reason") ? 6 : 8);
    return operator.run(line, Stream.concat(Arrays.stream(more), rest).toArray(String[]::new));
  }

  String ok(String user, String line, String... more) {
    return as(user, line, more).expect(0).out();
  }

  String refused(String user, String line, String... more) {
    return as(user, line, more).expect(1).err();
  }

  /** Two members approve, which is the quorum. */
  void approve(String matter) {
    ok("member-1", "vote " + matter + " approve");
    assertThat(ok("member-2", "vote " + matter + " approve"))
        .contains(matter + " is approved by member-1, member-2");
  }

  /** One column of a list. */
  List<String> column(String list, int column) {
    return as("agent-1", list + " --format csv").expect(0).rows().stream()
        .map(row -> row.split(",", -1)[column])
        .toList();
  }

  /** Empty if none is published. */
  String level(String index, String date) {
    return String.join(
        "", column("levels --index " + index + " --from " + date + " --to " + date, 2));
  }

  /** The latest notice whose title begins so. */
  String notice(String title) {
    String row =
        as("reader", "notices --format csv").expect(0).rows().stream()
            .filter(each -> each.replace("\"", "").contains("," + title))
            .reduce((earlier, later) -> later)
            .orElseThrow();
    return ok("reader", "notices show " + row.substring(0, row.indexOf(',')));
  }

  /** No act has reached an official level, and all that was ever published replays. */
  void assertHistoryStands() {
    assertThat(column("cases", 0)).isEmpty();
    ok("agent-1", "verify");
  }

  private static boolean isWeekday(LocalDate date) {
    return date.getDayOfWeek() != DayOfWeek.SATURDAY && date.getDayOfWeek() != DayOfWeek.SUNDAY;
  }
}
