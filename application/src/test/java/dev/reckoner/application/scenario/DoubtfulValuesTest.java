package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Rules.basket;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.domain.correction.ErrorCase;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A value that fails a check moves no level by itself, and nothing is measured from it. */
class DoubtfulValuesTest extends Scenario {
  @Test
  void aLookBackInTheWrongUnitIsHeldOnItsOfficialDayToo() {
    Desk desk = start(Desk.running()).on("2024-01-05");
    desk.wire
        .with("2024-01-03,COTTON,84", "2024-01-04,COTTON,85", "2024-01-05,COTTON,86")
        .fetchInto(desk);

    desk.waits();

    assertThat(desk.heldRows()).hasSize(3);
    assertThat(desk.table())
        .containsExactly("2024-01-02,FIBRE,100.0000", "2024-01-03,FIBRE,105.0000");
    assertThat(Cases.of(desk.view())).isEmpty();
  }

  @Test
  void aLongFileIsNoHistoryForASeriesInUseHoweverFarItDrifts() {
    Desk desk = start(Desk.running()).on("2024-04-30");
    String[] rows = rows("COTTON", "2024-01-04", "2024-04-30", day -> "1." + (800 + day));

    desk.load(rows);

    assertThat(desk.heldRows()).hasSameSizeAs(rows);
  }

  @Test
  void anOldCorrectionIsHeldAndASoundOneIsRestated() {
    Desk desk = start(Desk.running()).on("2024-06-03");
    desk.load(rows("COTTON", "2024-01-04", "2024-06-03", day -> "0.8" + day % 7));
    desk.runs();
    List<String> levels = desk.table();

    desk.load("2024-01-02,COTTON,80", "2024-02-06,COTTON,0.08");
    desk.runs();
    assertThat(desk.heldRows()).containsExactly("2024-01-02,COTTON,80", "2024-02-06,COTTON,0.08");
    assertThat(desk.table()).isEqualTo(levels);

    desk.load("2024-05-30,COTTON,0.9");
    desk.runs();
    assertThat(Cases.of(desk.view()))
        .map(ErrorCase::state)
        .containsExactly(ErrorCase.State.RESTATED);
  }

  @Test
  void aLateValueForADayThatWasCarriedIsHeldAndTheIndexGoesOn() {
    Desk desk = start(Desk.running()).on("2024-01-09");
    desk.load("2024-01-05,COTTON,0.85", "2024-01-08,COTTON,0.86", "2024-01-09,COTTON,0.87");
    desk.runs();

    desk.on("2024-01-10").load("2024-01-04,COTTON,84", "2024-01-10,COTTON,0.88");
    desk.run();

    assertThat(desk.heldRows()).containsExactly("2024-01-04,COTTON,84");
    assertThat(desk.table()).contains("2024-01-04,FIBRE,105.0000", "2024-01-10,FIBRE,110.0000");
    desk.rejectAll();
    desk.runs();
    assertThat(Cases.of(desk.view())).noneMatch(each -> each.state().isOpen());
  }

  @ParameterizedTest(name = "the last {0} days of a first fill")
  @ValueSource(ints = {1, 90})
  void aReportedValueIsNoYardstick(int wrong) {
    Desk desk = start(new Desk(Desk.FIBRE)).on("2024-07-12");
    int days = rows("COTTON", "2024-01-02", "2024-07-09", day -> "1").length;
    String filled =
        desk.receipt(
            rows(
                "COTTON",
                "2024-01-02",
                "2024-07-09",
                day -> (day < days - wrong ? "0.8" : "8") + day % 7));
    assertThat(filled).containsOnlyOnce("as if its unit had changed");
    assertThat(desk.heldRows()).isEmpty();
    desk.waits();

    desk.load("2024-07-10,COTTON,84");
    assertThat(desk.heldRows()).containsExactly("2024-07-10,COTTON,84");

    // After months in the other unit, only a person can say which of the two is right.
    desk.load("2024-07-10,COTTON,0.84");
    assertThat(desk.heldRows()).hasSize(wrong == 1 ? 0 : 1);
  }

  @Test
  void smallCorrectionsCannotCreep() {
    Desk desk = start(Desk.running());

    desk.load("2024-01-03,COTTON,1.1");
    desk.load("2024-01-03,COTTON,1.5");
    desk.load("2024-01-02,COTTON,0.6");
    desk.load("2024-01-02,COTTON,0.45");

    assertThat(desk.heldRows()).containsExactly("2024-01-02,COTTON,0.45", "2024-01-03,COTTON,1.5");
  }

  @Test
  void aValueThatNoIndexReadWhenItCameIsNoYardstickEither() {
    Desk desk = start(Desk.running());
    desk.load("2024-01-02,CTH2024,0.80");
    desk.load("2024-01-03,CTH2024,81");
    assertThat(desk.heldRows()).isEmpty();
    desk.file(Trial.OPERATOR, null, PlainFiles.COMPOSITIONS, "2024-01-04,COTTON,CTH2024,1");

    desk.load("2024-01-04,CTH2024,82");

    assertThat(desk.heldRows()).containsExactly("2024-01-04,CTH2024,82");
  }

  @Test
  void aCorrectedRateIsHeld() {
    Desk desk =
        start(new Desk(Desk.FIBRE, Rules.totalReturn("FIBRE-TR", "FIBRE", "rounding: 4 decimals")))
            .on("2024-01-03");
    desk.load(
        "2023-12-26,USTB13W,5.26",
        "2024-01-02,USTB13W,5.24",
        "2024-01-02,COTTON,0.80",
        "2024-01-03,COTTON,0.81");
    desk.runs();

    desk.on("2024-01-05").load("2024-01-02,USTB13W,524");

    assertThat(desk.heldRows()).containsExactly("2024-01-02,USTB13W,524");
  }

  @Test
  void aHolidayPriceInTheWrongUnitIsNotCarriedAndMakesNothingWait() {
    Desk desk =
        start(
                new Desk(
                    basket(
                        "FIBRE",
                        "{COTTON: 1}",
                        "rounding: 4 decimals",
                        "start-date: 2024-01-12",
                        "rebalance-on: business day 9")))
            .on("2024-01-12");
    desk.load("2024-01-12,COTTON,0.80");
    desk.runs();

    desk.on("2024-01-17")
        .load("2024-01-13,COTTON,80", "2024-01-15,COTTON,80", "2024-01-17,COTTON,0.84");
    desk.runs();

    assertThat(desk.heldRows()).containsExactly("2024-01-13,COTTON,80", "2024-01-15,COTTON,80");
    assertThat(desk.table()).endsWith("2024-01-16,FIBRE,100.0000", "2024-01-17,FIBRE,105.0000");
  }

  @Test
  void aSoundValueReleasesTheOneAfterItButNotOneThatCameBeforeItsDay() {
    Desk desk = start(Desk.running()).on("2024-01-05");
    desk.load("2024-01-05,COTTON,1.4", "2024-01-08,COTTON,1.41");

    assertThat(desk.on("2024-01-08").receipt("2024-01-04,COTTON,1.1"))
        .contains("are released: COTTON 2024-01-05");

    assertThat(desk.heldRows()).containsExactly("2024-01-08,COTTON,1.41");
  }

  @Test
  void aBillRateAHundredTimesTooHighIsHeld() {
    Desk desk =
        start(new Desk(Desk.FIBRE, Rules.totalReturn("FIBRE-TR", "FIBRE", "rounding: 4 decimals")))
            .on("2024-01-03");
    desk.load("2024-01-02,USTB13W,0.095", "2024-01-02,COTTON,0.80", "2024-01-03,COTTON,0.81");
    desk.on("2024-01-08")
        .load("2024-01-04,COTTON,0.82", "2024-01-05,COTTON,0.83", "2024-01-08,COTTON,0.84");
    desk.runs();
    // The auction's own day is official by now, but its rate first bears on the next.
    desk.on("2024-01-10").load("2024-01-08,USTB13W,9.5", "2024-01-09,COTTON,0.88");
    desk.waits();
    assertThat(desk.heldRows()).containsExactly("2024-01-08,USTB13W,9.5");
    assertThat(
            desk.lines(List.of(), Trial.date("01-09"), null).stream()
                .map(line -> line.level().date() + "," + line.level().index()))
        .containsExactly("2024-01-09,FIBRE");
  }

  /** A row for each weekday, whose value is given by its number. */
  private static String[] rows(String series, String from, String to, IntFunction<String> value) {
    List<LocalDate> days =
        LocalDate.parse(from)
            .datesUntil(LocalDate.parse(to).plusDays(1))
            .filter(day -> day.getDayOfWeek().getValue() < 6)
            .toList();
    return IntStream.range(0, days.size())
        .mapToObj(i -> days.get(i) + "," + series + "," + value.apply(i))
        .toArray(String[]::new);
  }
}
