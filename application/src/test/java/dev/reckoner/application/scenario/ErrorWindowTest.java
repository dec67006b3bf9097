package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Rules.basket;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.correction.ErrorKind;
import java.time.OffsetDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorWindowTest extends Scenario {
  @ParameterizedTest(name = "{0}: known at {2} is {3}")
  @CsvSource({
    "midweek,       01-03, 2024-01-05T23:59:59-05:00, restated",
    "midweek,       01-03, 2024-01-06T00:00:00-05:00, awaiting-committee",
    "weekend,       01-05, 2024-01-09T23:59:59-05:00, restated",
    "weekend,       01-05, 2024-01-10T00:00:01-05:00, awaiting-committee",
    "holiday,       01-11, 2024-01-16T23:59:59-05:00, restated",
    "holiday,       01-11, 2024-01-17T00:00:01-05:00, awaiting-committee",
    "clocks go on,  03-07, 2024-03-12T03:59:59Z,      restated",
    "clocks go on,  03-07, 2024-03-12T04:00:01Z,      awaiting-committee",
    "clocks go back, 10-31, 2024-11-05T04:59:59Z,     restated",
    "clocks go back, 10-31, 2024-11-05T05:00:01Z,     awaiting-committee"
  })
  void anInputErrorHasTwoPublicationDays(
      String across, String day, OffsetDateTime known, String state) {
    start(basket("MIX", "{AU: 0.5, AG: 0.5}"));
    trial.catchUp("01-02", day);

    trial.at(known.toInstant()).load(day + ",AU,102").run();

    assertThat(trial.cases()).as(across).containsExactly("E1 " + state);
    assertThat(trial.level("MIX", day))
        .isEqualTo(state.equals("restated") ? "101.00 restated" : "100.00 official");
  }

  @ParameterizedTest(name = "{0}: known at {2} is {3}")
  @CsvSource({
    "ends on a Saturday, 01-04, 2024-02-03T23:59:59-05:00, restated",
    "ends on a Saturday, 01-04, 2024-02-04T00:00:01-05:00, awaiting-committee",
    "ends on a holiday,  02-28, 2024-03-30T03:59:59Z,      restated",
    "ends on a holiday,  02-28, 2024-03-30T04:00:01Z,      awaiting-committee",
    "clocks go back,     10-04, 2024-11-04T04:59:59Z,      restated",
    "clocks go back,     10-04, 2024-11-04T05:00:01Z,      awaiting-committee"
  })
  void aCalculationErrorHasThirtyCalendarDays(
      String across, String day, OffsetDateTime known, String state) {
    start(basket("MIX", "{AU: 0.5, AG: 0.5}"));
    // Flat prices hide the wrong weights until that day.
    trial.catchUp("01-02", Trial.date(day).minusDays(1).toString());
    trial.evening(day, "AU=102");

    trial.at(known.toInstant()).state(basket("MIX", "{AU: 0.75, AG: 0.25}")).run();

    assertThat(trial.cases()).as(across).containsExactly("E1 " + state);
    assertThat(trial.errorCase("E1").kind()).isEqualTo(ErrorKind.CALCULATION);
    assertThat(trial.level("MIX", day))
        .isEqualTo(state.equals("restated") ? "101.50 restated" : "101.00 official");
  }

  @Test
  void theWindowCountsFromTheDayThatALateLevelWasPublished() {
    start(Trial.USUAL);
    trial.evening("01-02");
    trial.catchUp("01-03", "01-10");

    trial.at("01-12T23:59:59").load("01-03,AU,102").run();
    assertThat(trial.cases()).containsExactly("E1 restated");

    // A restatement does not open the window again.
    trial.at("01-13T00:00").load("01-03,AU,104").run();
    assertThat(trial.cases()).containsExactly("E1 restated", "E2 awaiting-committee");
  }

  @Test
  void anErrorIsKnownWhenItIsLoadedHoweverLateTheRun() {
    start(Trial.USUAL);
    trial.catchUp("01-02", "01-03");
    trial.at("01-05T12:00").load("01-03,AU,102");

    trial.catchUp("01-04", "01-31");

    assertThat(trial.cases()).containsExactly("E1 restated");
  }

  @Test
  void aCaseIsJudgedWholeByItsEarliestLevel() {
    start(Trial.USUAL);
    trial.catchUp("01-02", "01-03");
    trial.catchUp("01-04", "01-09");

    trial.at("01-11T12:00").load("01-03,AU,102", "01-09,AG,51", "01-09,CL,84").run();

    assertThat(trial.cases()).containsExactlyInAnyOrder("E1 awaiting-committee", "E2 restated");
    assertThat(trial.level("MIX", "01-09")).isEqualTo("100.00 official");
    assertThat(trial.level("OIL", "01-09")).isEqualTo("105.00 restated");
  }

  @Test
  void theDataThatACorrectedDefinitionNeedsDoesNotShortenItsWindow() {
    start(basket("MIX", "{AU: 0.5, AG: 0.5}"), basket("OIL", "{CL: 1}"));
    trial.catchUp("01-02", "01-03");

    trial
        .at("01-25T12:00")
        .load("01-02,PT,25", "01-03,PT,26")
        .state(basket("MIX", "{AU: 0.5, PT: 0.5}"))
        .run();

    assertThat(trial.cases()).containsExactly("E1 restated");
    assertThat(trial.level("MIX", "01-03")).isEqualTo("102.00 restated");
  }
}
