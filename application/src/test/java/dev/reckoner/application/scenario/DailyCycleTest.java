package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Rules.basket;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.cycle.CycleReport;
import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Obstacle;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class DailyCycleTest extends Scenario {
  @Test
  void aLevelIsIndicativeThenRevisedThenOfficialOnTime() {
    start(Trial.USUAL);
    trial.evening("01-02");
    trial.evening("01-03", "AU=102");
    assertThat(trial.level("MIX", "01-03")).isEqualTo("101.00 indicative");

    // In the last second of the next day, a correction is still only a revision.
    CycleReport report = trial.at("01-04T23:59:59").load("01-03,AU,104").run();
    assertThat(report.revised()).isEqualTo(2);
    assertThat(trial.level("MIX", "01-03")).isEqualTo("102.00 indicative");
    assertThat(trial.level("TWICE", "01-03")).isEqualTo("104.00 indicative");

    assertThat(trial.at("01-05T00:00:00").run().madeOfficial()).isEqualTo(3);
    assertThat(trial.level("MIX", "01-03")).isEqualTo("102.00 official");
    assertThat(trial.cases()).isEmpty();
  }

  @Test
  void fridaysLevelStaysIndicativeOverALongWeekend() {
    start(Trial.USUAL);
    trial.catchUp("01-02", "01-12");

    trial.at("01-16T23:59:59").run();
    assertThat(trial.levels("MIX", "01-11", "01-12"))
        .containsExactly("100.00 official", "100.00 indicative");
    assertThat(trial.at("01-17T00:00").level("MIX", "01-12")).isEqualTo("100.00 official");
  }

  @Test
  void afterDowntimeWhatStoodAtTheDeadlineIsOfficial() {
    start(Trial.USUAL);
    trial.askForSecondPerson().catchUp("01-02", "01-03");

    // The correction comes in time, but nothing runs until the deadline has passed.
    trial.at("01-04T12:00").load("01-03,AU,104");
    trial.catchUp("01-04", "01-09");

    assertThat(trial.levels("MIX", "01-03", "01-09"))
        .containsExactly(
            "100.00 official",
            "100.00 official",
            "100.00 official",
            "100.00 indicative",
            "100.00 indicative");
    assertThat(trial.cases()).containsExactly("E1 awaiting-second-person");
    assertThat(trial.errorCase("E1").knownAt()).isEqualTo(Trial.instant("2024-01-04T12:00"));
  }

  @Test
  void aDayIsNotCalculatedBeforeItBeginsInNewYork() {
    start(Trial.USUAL);
    trial.at("01-02T23:59:59").prices("01-02", "01-31").run();
    assertThat(trial.level("MIX", "01-03")).isEqualTo("none");

    trial.at("01-03T00:00").run();
    assertThat(trial.levels("MIX", "01-03", "01-04")).containsExactly("100.00 indicative");
  }

  @Test
  void lateDataMakesOnlyTheAffectedIndicesWait() {
    start(Trial.USUAL);
    trial.evening("01-02");

    CycleReport report = trial.evening("01-03", "AU=", "CL=84");
    assertThat(report.indices().stream().filter(IndexState::isWaiting).map(IndexState::index))
        .containsExactly("MIX", "TWICE");
    assertThat(trial.level("OIL", "01-03")).isEqualTo("105.00 indicative");

    // Time alone never carries a price.
    trial.catchUp("01-04", "01-25", "AU=");
    assertThat(trial.level("MIX", "01-03")).isEqualTo("none");

    trial.load("01-03,AU,102").run();
    assertThat(trial.levels("TWICE", "01-03", "01-25")).containsExactly("102.00 official");
    assertThat(trial.cases()).isEmpty();
  }

  @Test
  void anEventOrALaterPriceTurnsLateIntoMissing() {
    start(Trial.USUAL);
    trial.evening("01-02");
    trial.evening("01-03", "AU=", "AG=51");

    CycleReport report = trial.declare("01-03,AU,no-settlement").run();
    assertThat(trial.level("MIX", "01-03")).isEqualTo("101.00 indicative");
    assertThat(report.flagged()).containsEntry(Flag.CARRIED_PRICE, 2);

    trial.evening("01-04", "AU=");
    trial.evening("01-05", "AU=104");
    assertThat(trial.levels("MIX", "01-04", "01-05"))
        .containsExactly("100.00 indicative", "102.00 indicative");
    assertThat(trial.notices()).containsExactly("Market disruption", "Market disruption");
  }

  @Test
  void anIndicativeLevelIsWithdrawnWithItsPrice() {
    start(Trial.USUAL);
    trial.catchUp("01-02", "01-03");

    assertThat(trial.withdraw("AU", "01-03").run().withdrawn()).isEqualTo(2);
    assertThat(trial.level("MIX", "01-03")).isEqualTo("none");

    trial.load("01-03,AU,98").run();
    assertThat(trial.level("MIX", "01-03")).isEqualTo("99.00 indicative");
    assertThat(trial.cases()).isEmpty();
  }

  @Test
  void aLevelAtZeroStopsItsIndexUntilTheCommitteeSetsOne() {
    start(basket("LEVERED", "{AU: 25}"), basket("ABOVE", "{LEVERED: 1}"), basket("OIL", "{CL: 1}"));
    trial.evening("01-02");
    trial.evening("01-03", "AU=96");

    CycleReport report = trial.evening("01-04", "AU=97");
    assertThat(report.indices().stream().filter(IndexState::isStopped).map(IndexState::index))
        .containsExactly("ABOVE", "LEVERED");
    assertThat(Trial.stateOf(report, "LEVERED").obstacles().get(0).message())
        .contains("LEVERED", "2024-01-03", "0.00");
    assertThat(trial.levels("LEVERED", "01-03", "01-04")).isEmpty();
    assertThat(trial.level("OIL", "01-04")).isEqualTo("100.00 indicative");

    trial
        .state(new Intervention.LevelAdjustment("LEVERED", Trial.date("01-03"), BigDecimal.TEN))
        .run();
    assertThat(trial.levels("ABOVE", "01-03", "01-04"))
        .containsExactly("10.00 indicative", "35.00 indicative");
  }

  @Test
  void anIndexWithMoreDigitsThanItsRoundingComesToRest() {
    start(basket("LARGE", "{AU: 1}", "start-level: 123456700", "rounding: 7 significant"));
    trial.catchUp("01-02", "02-06");
    trial.evening("02-07", "AU=101");

    assertThat(trial.level("LARGE", "02-07")).isEqualTo("124691300 indicative");
  }

  @Test
  void aLiveDayWaitsForADeterminationThatIsDue() {
    start(Trial.USUAL);
    trial.catchUp("01-02", "01-31");
    trial.declare(limitDays("02-01", "02-12")).catchUp("02-01", "02-08", "AG=52");
    assertThat(trial.level("MIX", "02-08")).isEqualTo("102.00 indicative");

    // The sixth business day after the rebalancing date.
    CycleReport report = trial.evening("02-09", "AG=52");
    assertThat(report.indices().stream().filter(IndexState::isWaiting).map(IndexState::index))
        .containsExactly("MIX", "TWICE");
    assertThat(Trial.stateOf(report, "MIX").obstacles())
        .extracting(Obstacle::kind)
        .containsExactly(Obstacle.Kind.DETERMINATION);

    // It goes on waiting, however old that day gets.
    trial.catchUp("02-12", "02-29", "AG=52");
    assertThat(trial.level("MIX", "02-09")).isEqualTo("none");

    trial
        .state(
            new Determination(
                Determination.Kind.PRICE,
                "AU",
                Trial.date("02-09"),
                new BigDecimal("110"),
                List.of(),
                "agent-1",
                "quotes"))
        .run();
    // The frozen 0.5 earns the rise of 10, and the target of 0.51 the fall back.
    assertThat(trial.levels("MIX", "02-09", "02-12"))
        .containsExactly("107.00 official", "101.90 official");
  }

  @Test
  void filledInHistoryGoesOnWithoutADeterminationAndWarns() {
    start(Trial.USUAL);

    CycleReport report = trial.declare(limitDays("02-01", "02-12")).catchUp("01-02", "02-15");

    assertThat(trial.level("TWICE", "02-15")).isEqualTo("100.00 indicative");
    assertThat(report.undetermined())
        .anySatisfy(
            warning -> assertThat(warning).contains("MIX", "AU", "2024-02-09", "2024-02-12"));
  }

  @Test
  void aLongstopDateCompletesTheTradeAndOpensAnAdjustmentEvent() {
    start(basket("MIX", "{AU: 0.5, AG: 0.5}", "disruption-regime: longstop"));
    trial.catchUp("01-02", "01-31");
    trial.declare(limitDays("02-01", "02-16")).catchUp("02-01", "02-12", "AG=52");
    trial.state(
        new Determination(
            Determination.Kind.LONGSTOP_DATE,
            "AU",
            Trial.date("02-13"),
            null,
            List.of(),
            "agent-1",
            "no end in sight"));

    trial.evening("02-13", "AG=52", "AU=104");
    trial.evening("02-14", "AG=52", "AU=100");

    assertThat(trial.levels("MIX", "02-13", "02-14"))
        .containsExactly("104.00 indicative", "101.96 indicative");
    assertThat(trial.notices()).containsOnlyOnce("Adjustment event");
  }

  private static String[] limitDays(String from, String to) {
    return Trial.date(from)
        .datesUntil(Trial.date(to).plusDays(1))
        .filter(day -> day.getDayOfWeek().getValue() < 6)
        .map(day -> day + ",AU,limit-price")
        .toArray(String[]::new);
  }
}
