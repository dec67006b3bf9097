package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Rules.basket;
import static dev.reckoner.application.scenario.Trial.OPERATOR;
import static dev.reckoner.application.scenario.Trial.date;
import static dev.reckoner.application.scenario.Trial.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.breaks.Break;
import dev.reckoner.application.breaks.Breaks;
import dev.reckoner.application.cycle.Sheets;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.inquiry.LevelInquiry;
import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.intake.ReferenceOptions;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.application.oversight.Mistake;
import dev.reckoner.application.patrol.Patrol;
import dev.reckoner.application.reference.ReferenceIntake;
import dev.reckoner.application.reference.ReferenceLevels;
import dev.reckoner.application.watch.Alert;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.ErrorKind;
import dev.reckoner.domain.governance.Actor;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * OIL is 1.25 × CL. It has stood at 100 since 2 January, and it is now the evening of Tuesday 9
 * January.
 */
class BreakTest extends Scenario {
  private static final Request AGENT = Request.by(Actor.SANDBOX, "They agree");
  private static final ReferenceOptions TICKER =
      new ReferenceOptions(OtherSide.TICKER, List.of(), null);

  private int files;
  private boolean forged;

  @BeforeEach
  void oilIsPublished() {
    start(basket("OIL", "{CL: 1}"), basket("GOLD", "{AU: 1}"));
    trial.catchUp("01-02", "01-09");
  }

  @Test
  void levelsThatAgreeAreNoPricesAndWriteNothingMore() {
    theirs("01-04,OIL,100.00", "01-05,OIL,100.00");
    long head = trial.view().commit();

    assertThat(theirs("01-05,OIL,100.00")).contains("0 new, 0 changed, 1 already known");
    trial.restart();
    trial.get(Patrol.class).reconcile();

    assertThat(trial.view().commit()).isEqualTo(head);
    assertThat(trial.view().find(Values.KIND, "OIL")).isEmpty();
    // The days that they have not sent yet are no break.
    assertThat(days("OIL"))
        .containsExactly("2024-01-04 100.00 100.00 agrees", "2024-01-05 100.00 100.00 agrees");
    assertThat(breaks()).isEmpty();
  }

  @Test
  void aBreakIsAlertedWhileIndicativeAndGoesWithALaterValue() {
    theirs("01-05,OIL,100.00", "01-08,OIL,100.00", "01-09,OIL,101.00");
    assertThat(breaks()).containsExactly("B1 open OIL [2024-01-09]");
    assertThat(alerts())
        .singleElement()
        .asString()
        .contains(
            "break B1: OIL differs from the other agent on 2024-01-09",
            "is indicative until 2024-01-10T23:59:59");

    trial.dailyRun();
    long head = trial.view().commit();
    trial.restart();
    trial.dailyRun();
    assertThat(trial.view().commit()).isEqualTo(head);
    assertThat(alerts()).hasSize(1);

    assertThat(theirs("01-09,OIL,100.00")).contains("1 changed");
    assertThat(breaks()).containsExactly("B1 gone OIL [2024-01-09]");
    assertThat(alerts()).isEmpty();
    assertThat(
            ReferenceLevels.readings(trial.view(), List.of("OIL")).stream()
                .flatMap(
                    file -> file.values().stream().map(value -> file.file() + ":" + value.line())))
        .containsExactly("theirs-1.csv:2", "theirs-1.csv:3", "theirs-2.csv:2");
  }

  @Test
  void theirDayWaitsForOurPricesAndTheRunFindsTheBreak() {
    trial.at("01-10T17:00");
    theirs("01-08,OIL,100.00", "01-09,OIL,100.00", "01-10,OIL,105.00");
    assertThat(breaks()).isEmpty();

    trial.prices("01-10", "01-10").dailyRun();
    assertThat(breaks()).containsExactly("B1 open OIL [2024-01-10]");

    trial.load("01-10,CL,84").dailyRun();
    assertThat(breaks()).containsExactly("B1 gone OIL [2024-01-10]");
  }

  @Test
  void anExplanationAnswersOnlyItsOwnDays() {
    theirs("01-04,OIL,100.00", "01-05,OIL,101.00", "01-08,OIL,101.00");
    trial.get(Breaks.class).explain(AGENT, "b1");
    trial.dailyRun();
    assertThat(alerts()).isEmpty();
    assertThat(refusal(() -> trial.get(Breaks.class).explain(AGENT, "B1")))
        .contains("is explained already");

    theirs("01-09,OIL,103.00");
    assertThat(breaks())
        .containsExactly("B1 explained OIL [2024-01-05]", "B2 open OIL [2024-01-09]");
  }

  @Test
  void aBreakStaysOpenHoweverOldAndALongHistoryStillCompares() {
    theirs("01-08,OIL,100.00", "01-09,OIL,101.00");
    trial.catchUp("01-10", "12-20");
    Calendar calendar = trial.get(Rulebooks.class).of(trial.view()).calendars().get("NYMEX");
    theirs(
        date("01-10")
            .datesUntil(date("12-21"))
            .filter(calendar::isOpen)
            .map(day -> day + ",OIL,101.00")
            .toArray(String[]::new));
    assertThat(breaks()).containsExactly("B1 open OIL [2024-01-09]");

    trial.get(Breaks.class).explain(AGENT, "B1");
    theirs("12-20,OIL,102.00");
    assertThat(days("OIL"))
        .startsWith("2024-09-03 101.00 101.00 agrees")
        .endsWith("2024-12-20 101.00 102.00 differs");
    assertThat(breaks()).endsWith("B2 open OIL [2024-12-20]");
  }

  @Test
  void aBreakBecomesTheCaseThatIsAboutItAndComesBackIfThatIsWithdrawn() {
    theirs("01-04,OIL,100.00", "01-05,OIL,101.00", "01-08,OIL,100.00");
    report(Mistake.Source.INPUT, "AU", date("01-05"));
    assertThat(breaks()).containsExactly("B1 open OIL [2024-01-05, 2024-01-08]");

    report(Mistake.Source.INPUT, "CL", date("01-05"));
    assertThat(Break.of(trial.view())).map(Break::errorCase).containsExactly("E2");
    assertThat(alerts()).isEmpty();

    trial.get(ErrorCases.class).withdraw(AGENT, "E2");
    trial.dailyRun();
    assertThat(breaks())
        .containsExactly(
            "B1 reported OIL [2024-01-05, 2024-01-08]", "B2 open OIL [2024-01-05, 2024-01-08]");
  }

  @Test
  void aPairAndAToleranceAreRememberedUntilTheyAreEnded() {
    load(
        new ReferenceOptions(null, List.of("oil=crude"), BigDecimal.TEN),
        "01-04,CRUDE,200.00",
        "01-05,CRUDE,200.10");
    theirs("01-08,CRUDE,200.20", "01-09,CRUDE,201.00");
    assertThat(breaks()).containsExactly("B1 open OIL [2024-01-09]");
    assertThat(
            refusal(
                () ->
                    load(new ReferenceOptions(null, List.of("OIL=BRENT"), null), "01-09,BRENT,1")))
        .contains("OIL is paired with CRUDE");

    trial.get(ReferenceIntake.class).end(AGENT, "OIL", OtherSide.AGENT);
    trial.dailyRun();
    assertThat(breaks()).containsExactly("B1 gone OIL [2024-01-09]");
    assertThat(ReferenceLevels.readings(trial.view(), List.of("OIL"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "01-05,GAS,1   | 01-08,GAS,1   | no index is named GAS",
        "01-05,OIL,100 | 01-10,OIL,100 | theirs-1.csv:3: 2024-01-10 has not come yet",
        "01-05,OIL,100 | 01-08,OIL,0   | theirs-1.csv:3: a level of OIL must be above zero",
        "01-06,OIL,100 | 01-07,OIL,100 | no day in common"
      })
  void badLevelsRecordNothing(String first, String second, String why) {
    long head = trial.view().commit();
    assertThat(refusal(() -> theirs(first, second))).contains(why);
    assertThat(trial.view().commit()).isEqualTo(head);
  }

  @Test
  void ourOwnIndicesAreNeverLoadedAsPrices() {
    assertThat(refusal(() -> trial.load("01-09,OIL,100"))).contains(":2: these are levels of OIL");
    assertThat(trial.file(OPERATOR, null, PlainFiles.PRICES, "01-09,OIL,100", "01-09,NG,3"))
        .contains("1 new", "passed over the levels of OIL");
    assertThat(trial.view().find(Values.KIND, "OIL")).isEmpty();
  }

  @Test
  void aSourceBringsThemAndTheirTroubleStopsNoLevel() {
    trial.at("01-10T18:00").prices("01-10", "01-10");
    trial.wire.reference = ReferenceOptions.NONE;
    trial.wire.with(
        "2024-01-06,OIL,100.00",
        "2024-01-07,OIL,100.00",
        "2024-01-09,GOLD,100.00",
        "2024-01-10,GOLD,90.00");
    trial.dailyRun();

    assertThat(trial.subscriber.levels).containsEntry("2024-01-10 OIL", "100.00 indicative");
    assertThat(breaks()).containsExactly("B1 open GOLD [2024-01-10]");
    assertThat(alerts()).anyMatch(text -> text.contains("OIL has no day in common"));
  }

  @Test
  void aDamagedEntryBecomesAnAlertAndLevelsStillGoOut() {
    theirs("01-08,OIL,100.00");
    trial.write(
        draft ->
            draft.add(
                ReferenceLevels.KIND,
                "OIL",
                new ReferenceLevels(OtherSide.AGENT, "x", "", "no date\n")));
    trial.at("01-10T18:00").prices("01-10", "01-10").dailyRun();

    assertThat(trial.subscriber.levels).containsEntry("2024-01-10 OIL", "100.00 indicative");
    assertThat(alerts()).singleElement().asString().contains("Levels are published as usual");
  }

  @Test
  void anErrorOfDisseminationSendsTheLevelsAgainAndRestatesNothing() {
    trial.dailyRun();
    List<LevelInquiry.Line> published = trial.lines();
    assertThat(refusal(() -> report(Mistake.Source.DISSEMINATION, "OIL", null)))
        .contains("no break with the ticker is open");
    // One step at a time, only the first of these would differ.
    load(TICKER, "01-04,OIL,100", "01-05,OIL,100.01", "01-08,OIL,100.01");
    assertThat(breaks()).containsExactly("B1 open OIL [2024-01-05, 2024-01-08]");

    trial.subscriber.levels.clear();
    report(Mistake.Source.DISSEMINATION, "oil", null);

    assertThat(trial.subscriber.levels)
        .containsExactly(
            Map.entry("2024-01-05 OIL", "100.00 official"),
            Map.entry("2024-01-08 OIL", "100.00 indicative"));
    assertThat(trial.notices()).containsExactly("Error of dissemination E1");
    assertThat(trial.cases()).containsExactly("E1 sent-again");
    assertThat(trial.lines()).isEqualTo(published);
    assertThat(breaks()).containsExactly("B1 reported OIL [2024-01-05, 2024-01-08]");

    load(TICKER, "01-05,OIL,100.00", "01-08,OIL,100.02");
    assertThat(breaks()).endsWith("B2 open OIL [2024-01-08]");
  }

  @Test
  void verifyFindsALevelThatIsSentAgainOtherwiseThanItStood() {
    forged = true;
    Sheet.Builder sheet = Sheets.levels(Sheet.Kind.LEVELS, "levels");
    sheet.add(date("01-05"), "OIL", "100.01", "official", "live", "");
    trial.write(
        draft -> {
          draft.add(
              Cases.KIND,
              "E1",
              ErrorCase.reported(
                      "E1",
                      ErrorKind.CALCULATION,
                      "",
                      List.of(),
                      draft.now(),
                      draft.now(),
                      new ErrorCase.Report("OIL", null, false))
                  .in(ErrorCase.State.SENT_AGAIN));
          Outbox.post(
              draft,
              new Message(
                  Message.Kind.DAILY,
                  date("01-05"),
                  "",
                  "",
                  List.of("OIL"),
                  List.of(sheet.build())));
        });

    assertThat(trial.verify().finding())
        .contains("it publishes levels of OIL without a calculation");
  }

  @Override
  boolean replays() {
    return !forged;
  }

  private void report(Mistake.Source source, String subject, LocalDate date) {
    trial
        .get(ErrorCases.class)
        .report(AGENT, new Mistake(source, subject, date, null, List.of(), false), null);
    trial.dailyRun();
  }

  private String theirs(String... lines) {
    return load(ReferenceOptions.NONE, lines);
  }

  private String load(ReferenceOptions options, String... lines) {
    return trial.reference("theirs-" + ++files + ".csv", options, lines);
  }

  private List<String> days(String index) {
    return trial.get(Breaks.class).compared(OPERATOR, index, null).days().stream()
        .map(
            day ->
                day.date()
                    + " "
                    + day.ours()
                    + " "
                    + day.theirs()
                    + (day.breaks() ? " differs" : " agrees"))
        .toList();
  }

  private List<String> breaks() {
    return trial.breaks();
  }

  private List<String> alerts() {
    return trial.get(Alerts.class).open(OPERATOR).stream()
        .filter(alert -> alert.keys().get(0).startsWith("reconciliation"))
        .map(Alert::text)
        .toList();
  }
}
