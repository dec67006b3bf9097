package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Rules.basket;
import static dev.reckoner.application.scenario.Rules.inEuros;
import static dev.reckoner.application.scenario.Trial.OPERATOR;
import static dev.reckoner.application.scenario.Trial.date;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.breaks.Break;
import dev.reckoner.application.breaks.Breaks;
import dev.reckoner.application.breaks.ComparedDay;
import dev.reckoner.application.inquiry.LevelInquiry;
import dev.reckoner.application.intake.ReferenceOptions;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Act;
import dev.reckoner.application.oversight.Proposals;
import dev.reckoner.application.oversight.Votes;
import dev.reckoner.application.people.Users;
import dev.reckoner.application.watch.Alert;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Role;
import dev.reckoner.domain.governance.Vote;
import dev.reckoner.domain.index.Definition;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Another agent calculates three indices through 2024 by our rules, and from the same prices but
 * for one.
 */
class OtherAgentTest extends Scenario {
  private static final List<Definition> INDICES =
      List.of(
          basket(
              "MIX",
              "{A: 0.6, B: 0.4}",
              "calendar: WEEK",
              "rounding: 6 decimals",
              "rebalance-days: 3"),
          basket("TOP", "{MIX: 0.5, B: 0.5}", "calendar: WEEK", "rounding: 6 decimals"),
          inEuros("TOP-EUR", "TOP", "calendar: WEEK", "rounding: 6 decimals"));
  private static final Request AGENT =
      Request.by(new Actor("agent-1", Set.of(Role.CALCULATION_AGENT)), "A new mandate");
  private static final Trial THEIRS = new Trial(INDICES);

  @BeforeAll
  static void theirPriceOfOneDayIsWrong() {
    prices(THEIRS, "01-02", "12-10").load("12-05,A,135").runs();
  }

  @Test
  void aPublishedIndexIsComparedOverRecentMonthsThroughComponentsThatTheyDoNotSend() {
    start(INDICES);
    prices(trial, "01-02", "12-10").runs();

    trial.reference("theirs.csv", ReferenceOptions.NONE, theirs(List.of("TOP-EUR"), "12-04"));

    assertThat(trial.get(Breaks.class).compared(OPERATOR, "TOP-EUR", null).days())
        .hasSize(68)
        .noneMatch(ComparedDay::breaks);
    trial.reference(
        "more.csv", ReferenceOptions.NONE, theirs(List.of("MIX", "TOP", "TOP-EUR"), "12-10"));
    assertThat(trial.breaks()).containsExactly("B1 open MIX [2024-12-05, 2024-12-06]");
    assertThat(Break.open(trial.view()).get(0).cause()).isEqualTo("input");
  }

  @Test
  void aParallelRunIsComparedOnAFewMonthsOfDataAndItsBreaksCloseWhenItInherits() {
    start(basket("OWN", "{A: 1}", "calendar: WEEK", "start-date: 2024-09-02"));
    trial.get(Users.class).add(OPERATOR, "admin-1", Set.of(Role.ADMINISTRATOR), null);
    List.of("member-1", "member-2")
        .forEach(
            name -> trial.get(Users.class).add(OPERATOR, name, Set.of(Role.VOTING_MEMBER), null));
    prices(trial, "09-02", "12-10").runs();
    trial
        .get(Proposals.class)
        .propose(
            AGENT,
            Act.of(Act.Type.PARALLEL_RUN, Map.of()),
            Rules.file("new.yaml", INDICES.toArray(Rule[]::new)));
    approve("P1", "admin-1", Role.ADMINISTRATOR);

    trial.reference(
        "theirs.csv", ReferenceOptions.NONE, theirs(List.of("MIX", "TOP", "TOP-EUR"), "12-10"));

    assertThat(trial.level("MIX", "12-10")).isEqualTo("none");
    assertThat(trial.get(Breaks.class).compared(OPERATOR))
        .hasSize(3)
        .allSatisfy(
            each -> {
              assertThat(each.parallel()).isTrue();
              assertThat(each.verdict()).isEqualTo("agrees");
              assertThat(each.lastDay().orElseThrow().date()).isEqualTo(date("12-10"));
            });
    assertThat(trial.breaks()).containsExactly("B1 open MIX [2024-12-05, 2024-12-06]");

    trial
        .get(Proposals.class)
        .propose(
            AGENT,
            Act.of(Act.Type.TAKEOVER, Map.of("index", "MIX,TOP,TOP-EUR", "date", "2024-12-11")),
            List.of());
    approve("P2", "member-1", Role.VOTING_MEMBER);
    approve("P2", "member-2", Role.VOTING_MEMBER);
    prices(trial, "12-11", "12-11").dailyRun();

    assertThat(trial.level("MIX", "12-11")).endsWith("indicative");
    assertThat(Break.of(trial.view()))
        .map(Break::outcome)
        .containsExactly("the index has inherited these days");
    assertThat(trial.get(Alerts.class).open(OPERATOR))
        .map(Alert::title)
        .doesNotContain("Levels differ from the other agent", "An index cannot be reconciled");
  }

  private void approve(String matter, String name, Role role) {
    trial
        .get(Votes.class)
        .cast(Request.by(new Actor(name, Set.of(role)), "Read"), matter, Vote.Choice.APPROVE, null);
    trial.run();
  }

  private static String[] theirs(List<String> ids, String to) {
    return THEIRS.lines(ids, null, date(to)).stream()
        .map(LevelInquiry.Line::level)
        .map(level -> level.date() + "," + level.index() + "," + level.value())
        .toArray(String[]::new);
  }

  /** Loads a period's prices and rates in its last evening. */
  private static Trial prices(Trial agent, String from, String to) {
    return agent
        .at(to + "T18:00")
        .load(
            date(from)
                .datesUntil(date(to).plusDays(1))
                .filter(Exchange::isWeekday)
                .flatMap(
                    day -> {
                      int n = day.getDayOfYear();
                      return Stream.of(
                              "A," + BigDecimal.valueOf(10_000 + 9L * n + n * 37 % 90, 2),
                              "B," + BigDecimal.valueOf(5_000 + n * 23 % 70, 2),
                              "EURUSD," + BigDecimal.valueOf(10_800 + n * 13 % 60, 4),
                              "FEDL01,5.3",
                              "ESTRON,3.9")
                          .map(row -> day + "," + row);
                    })
                .toArray(String[]::new));
  }
}
