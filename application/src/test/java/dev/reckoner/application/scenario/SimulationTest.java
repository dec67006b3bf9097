package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Rules.basket;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.calculation.Recalculation;
import dev.reckoner.domain.calculation.Snapshot;
import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.governance.Policy;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.publication.Level;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded years of trouble. -Dsimulation.years and -Dsimulation.seed give longer and other ones. */
class SimulationTest extends Scenario {
  private static final int YEARS = Integer.getInteger("simulation.years", 2);
  private static final long SEED = Long.getLong("simulation.seed", 1);
  private static final String FIGURES = "rounding: 7 significant";
  private static final List<Definition> INDICES =
      List.of(
          basket(
              "MIX",
              "{AU: 0.7, AG: 0.4}",
              "rounding: 8 decimals",
              "rebalance-on: monday",
              "rebalance-days: 2"),
          basket(
              "OIL", "{CL: 1.5}", "rebalance-type: perfect-hedging", "disruption-regime: longstop"),
          basket("ABROAD", "{MIX: 1.2, AG: -0.2}", "calendar: TARGET", "rounding: 6 decimals"),
          Rules.totalReturn("TOTAL", "MIX", FIGURES),
          Rules.inEuros("EURO", "MIX", FIGURES));

  private final List<Fact> determinations = new ArrayList<>();
  private Random random;
  private UnreliableVendor vendor;
  private Instant now = Trial.instant("2024-01-02T18:00");

  @ParameterizedTest(name = "the committee declines some: {0}")
  @ValueSource(booleans = {false, true})
  void officialLevelsChangeOnlyThroughCasesAndEverythingReplays(boolean declines) {
    start(INDICES);
    random = new Random(2 * SEED + (declines ? 1 : 0));
    vendor = new UnreliableVendor(trial.at(now), random);

    while (today().getYear() < 2024 + YEARS) {
      someTimePasses(declines);
    }
    settleEverything();

    assertThat(Cases.of(trial.view()))
        .extracting(ErrorCase::state)
        .contains(ErrorCase.State.RESTATED)
        .noneMatch(ErrorCase.State::isOpen);
    assertThat(changesToOfficialLevels())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(impactsOfRestatedCases());
    assertThat(trial.subscriber.levels)
        .isEqualTo(stored(level -> level.value().toPlainString() + " " + Words.of(level.status())));

    if (declines) {
      assertThat(stored(level -> level.value().toPlainString())).isNotEqualTo(backTest());
    } else {
      assertThat(stored(level -> level.value().toPlainString())).isEqualTo(backTest());
    }
  }

  private void someTimePasses(boolean declines) {
    now =
        now.plus(
            Duration.ofMinutes(
                1 + random.nextInt(random.nextInt(3) == 0 ? 40 * 24 * 60 : 48 * 60)));
    trial.at(now);
    vendor.catchUp(today(), false);
    while (oneIn(3)) {
      vendor.revise(today());
    }
    if (oneIn(25)) {
      LocalDate day = vendor.pastDay(today());
      if (day.isAfter(Trial.date("01-02"))) {
        trial.state(new CalendarException("NYMEX", day, false));
      }
    }
    if (oneIn(15)) {
      Policy policy = new Policy(2, random.nextBoolean());
      trial.write(draft -> draft.add(Cases.POLICY, "", policy));
    }
    toDecide().stream()
        .filter(each -> oneIn(2))
        .forEach(each -> trial.decide(each.id(), !declines || oneIn(2)));
    if (oneIn(20)) {
      trial.restart();
    }
    if (!oneIn(6)) {
      run();
    }
    deliver(oneIn(2));
  }

  private void settleEverything() {
    now =
        PublicationTime.endOf(today().with(TemporalAdjusters.next(DayOfWeek.WEDNESDAY)))
            .minusSeconds(60);
    trial.at(now);
    vendor.catchUp(today(), true);
    for (int turn = 0; turn < 100 && !(run() && toDecide().isEmpty()); turn++) {
      toDecide().stream().limit(1).forEach(each -> trial.decide(each.id(), true));
    }
    deliver(false);
  }

  private void deliver(boolean down) {
    trial.subscriber.down = down;
    trial.deliver();
  }

  /** Makes the determinations that it asks for, and tells whether every index is up to date. */
  private boolean run() {
    List<IndexState> states = trial.run().indices();
    assertThat(states).noneMatch(IndexState::isStopped);
    List<Fact> due =
        states.stream()
            .flatMap(state -> state.obstacles().stream())
            .filter(obstacle -> obstacle.kind() == Obstacle.Kind.DETERMINATION)
            .<Fact>map(
                obstacle ->
                    new Determination(
                        Determination.Kind.PRICE,
                        obstacle.subject(),
                        obstacle.date(),
                        vendor.lastWord().get(obstacle.subject()).get(0).value(),
                        List.of(),
                        "agent-1",
                        "quotes"))
            .distinct()
            .toList();
    determinations.addAll(due);
    trial.state(due.toArray(Fact[]::new));
    return states.stream().noneMatch(IndexState::isWaiting);
  }

  private List<ErrorCase> toDecide() {
    return Cases.of(trial.view()).stream()
        .filter(
            each ->
                each.state() == ErrorCase.State.AWAITING_COMMITTEE
                    || each.state() == ErrorCase.State.AWAITING_SECOND_PERSON)
        .toList();
  }

  /** From the ledger's rows alone, each as "commit index date before after". */
  private List<String> changesToOfficialLevels() {
    View view = trial.view();
    Map<String, NavigableMap<LocalDate, Level>> standing = new HashMap<>();
    List<String> changes = new ArrayList<>();
    Map<String, LocalDate> lastOfficial = new HashMap<>();
    for (Recorded<Levels> row : view.since(Levels.KIND, 0)) {
      String index = row.subject();
      NavigableMap<LocalDate, Level> levels =
          standing.computeIfAbsent(index, id -> new TreeMap<>());
      LocalDate day = PublicationTime.dayOf(view.header(row.commit()).at());
      Calendar calendar =
          trial.get(Rulebooks.class).of(view.asOf(row.commit())).index(index).calendar();
      LocalDate last =
          lastOfficial.computeIfAbsent(
              row.commit() + " " + index,
              key ->
                  levels.descendingMap().values().stream()
                      .filter(
                          level -> level.isOfficial() || calendar.next(level.date()).isBefore(day))
                      .map(Level::date)
                      .findFirst()
                      .orElse(LocalDate.MIN));
      row.entry()
          .unpack(
              row.commit(),
              (date, level) -> {
                String before = text(levels.get(date));
                levels.compute(date, (key, old) -> level);
                if (!date.isAfter(last) && !before.equals(text(level))) {
                  changes.add(
                      row.commit() + " " + index + " " + date + " " + before + " " + text(level));
                }
              });
    }
    return changes;
  }

  private List<String> impactsOfRestatedCases() {
    return trial.view().all(Cases.KIND).stream()
        .filter(recorded -> recorded.entry().state() == ErrorCase.State.RESTATED)
        .flatMap(
            recorded ->
                trial.impact(recorded.subject()).stream()
                    .map(line -> recorded.commit() + " " + line))
        .toList();
  }

  private Map<String, String> stored(Function<Level, String> text) {
    Map<String, String> levels = new TreeMap<>();
    trial
        .lines()
        .forEach(
            line ->
                levels.put(
                    line.level().date() + " " + line.level().index(), text.apply(line.level())));
    return levels;
  }

  /** In one go, from the vendor's last word on everything. */
  private Map<String, String> backTest() {
    Rulebook rules = trial.get(Rulebooks.class).of(trial.view());
    Snapshot snapshot =
        Snapshot.of(
            rules,
            vendor.lastWord(),
            Stream.concat(vendor.events.stream(), determinations.stream()).toList());
    Map<String, String> levels = new TreeMap<>();
    Recalculation.backTest(snapshot, List.copyOf(rules.ids()), today())
        .forEach(
            (id, track) ->
                track
                    .closes()
                    .forEach(
                        close ->
                            levels.put(close.date() + " " + id, close.level().toPlainString())));
    return levels;
  }

  private static String text(Level level) {
    return level == null ? "-" : level.value().toPlainString();
  }

  private LocalDate today() {
    return PublicationTime.dayOf(now);
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }
}
