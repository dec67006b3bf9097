package dev.reckoner.bootstrap.intake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.domain.correction.ErrorCase;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A value that fails a check moves no level by itself, and nothing is measured from it. */
class DoubtfulValuesTest {
  @TempDir Path directory;

  @Test
  void aLookBackInTheWrongUnitIsHeldOnItsOfficialDayToo() {
    Desk desk = Desk.running(directory).on("2024-01-05");
    desk.configure("sources: [{name: inbox, type: folder, path: inbox, settle: 1ms}]\n");
    desk.operator.file(
        "h/inbox/week.csv", "date,COTTON\n2024-01-03,84\n2024-01-04,85\n2024-01-05,86\n");

    desk.run("run").expect(Exit.WAITING);

    assertThat(desk.held()).hasSize(3);
    assertThat(desk.levels())
        .containsExactly("2024-01-02,FIBRE,100.0000", "2024-01-03,FIBRE,105.0000");
    assertThat(desk.cases()).isEmpty();
  }

  @Test
  void aLongFileIsNoHistoryForASeriesInUseHoweverFarItDrifts() {
    Desk desk = Desk.running(directory).on("2024-04-30");
    String[] rows = rows("COTTON", "2024-01-04", "2024-04-30", day -> "1." + (800 + day));

    desk.load(rows);

    assertThat(desk.held()).hasSameSizeAs(rows);
  }

  @Test
  void anOldCorrectionIsHeldAndASoundOneIsRestated() {
    Desk desk = Desk.running(directory).on("2024-06-03");
    desk.load(rows("COTTON", "2024-01-04", "2024-06-03", day -> "0.8" + day % 7));
    desk.ok("run");
    List<String> levels = desk.levels();

    desk.load("2024-01-02,COTTON,80", "2024-02-06,COTTON,0.08");
    desk.ok("run");
    assertThat(desk.held()).containsExactly("2024-01-02,COTTON,80", "2024-02-06,COTTON,0.08");
    assertThat(desk.levels()).isEqualTo(levels);

    desk.load("2024-05-30,COTTON,0.9");
    desk.ok("run");
    assertThat(desk.cases()).map(ErrorCase::state).containsExactly(ErrorCase.State.RESTATED);
  }

  @Test
  void aLateValueForADayThatWasCarriedIsHeldAndTheIndexGoesOn() {
    Desk desk = Desk.running(directory).on("2024-01-09");
    desk.load("2024-01-05,COTTON,0.85", "2024-01-08,COTTON,0.86", "2024-01-09,COTTON,0.87");
    desk.ok("run");

    desk.on("2024-01-10").load("2024-01-04,COTTON,84", "2024-01-10,COTTON,0.88");
    desk.run("run");

    assertThat(desk.held()).containsExactly("2024-01-04,COTTON,84");
    assertThat(desk.levels()).contains("2024-01-04,FIBRE,105.0000", "2024-01-10,FIBRE,110.0000");
    desk.ok("held reject --all --reason cents");
    assertThat(desk.cases()).noneMatch(each -> each.state().isOpen());
    desk.ok("verify");
  }

  @ParameterizedTest(name = "the last {0} days of a first fill")
  @ValueSource(ints = {1, 90})
  void aReportedValueIsNoYardstick(int wrong) {
    Desk desk = new Desk(directory).on("2024-07-12");
    int days = rows("COTTON", "2024-01-02", "2024-07-09", day -> "1").length;
    Operator.Result filled =
        desk.load(
            rows(
                "COTTON",
                "2024-01-02",
                "2024-07-09",
                day -> (day < days - wrong ? "0.8" : "8") + day % 7));
    assertThat(filled.err()).containsOnlyOnce("as if its unit had changed");
    assertThat(desk.held()).isEmpty();
    desk.run("run").expect(Exit.WAITING);

    desk.load("2024-07-10,COTTON,84");
    assertThat(desk.held()).containsExactly("2024-07-10,COTTON,84");

    // After months in the other unit, only a person can say which of the two is right.
    desk.load("2024-07-10,COTTON,0.84");
    assertThat(desk.held()).hasSize(wrong == 1 ? 0 : 1);
  }

  @Test
  void smallCorrectionsCannotCreep() {
    Desk desk = Desk.running(directory);

    desk.load("2024-01-03,COTTON,1.1");
    desk.load("2024-01-03,COTTON,1.5");
    desk.load("2024-01-02,COTTON,0.6");
    desk.load("2024-01-02,COTTON,0.45");

    assertThat(desk.held()).containsExactly("2024-01-02,COTTON,0.45", "2024-01-03,COTTON,1.5");
  }

  @Test
  void aSwitchHoldsTheDoubtfulValuesThatItBringsOutOfShadow() {
    Desk desk = Desk.running(directory).on("2024-01-05");
    desk.ok("vendors shadow acme --reason trial");
    desk.ok("load --vendor acme " + desk.prices("2024-01-04,COTTON,0.88", "2024-01-05,COTTON,89"));

    assertThat(desk.ok("vendors switch acme --reason cheaper").err()).contains("89", "is held");
    desk.run("run").expect(Exit.WAITING);

    assertThat(desk.levels()).endsWith("2024-01-04,FIBRE,110.0000");
    assertThat(desk.held()).containsExactly("2024-01-05,COTTON,89");
    desk.ok("held accept --all --reason real");
    assertThat(desk.levels()).endsWith("2024-01-05,FIBRE,11125.0000");
    desk.ok("verify");
  }

  @Test
  void aValueThatNoIndexReadWhenItCameIsNoYardstickEither() {
    Desk desk = Desk.running(directory);
    desk.load("2024-01-02,CTH2024,0.80");
    desk.load("2024-01-03,CTH2024,81");
    assertThat(desk.held()).isEmpty();
    desk.ok(
        "load "
            + desk.operator.file(
                "parts.csv", "date,component,contract,units\n2024-01-04,COTTON,CTH2024,1\n"));

    desk.load("2024-01-04,CTH2024,82");

    assertThat(desk.held()).containsExactly("2024-01-04,CTH2024,82");
  }

  @Test
  void aCorrectedRateIsHeld() {
    Desk desk =
        new Desk(
                directory,
                Desk.BASKET
                    + """
                    - {id: FIBRE-TR, type: total-return, calendar: NYMEX, currency: USD, start-date: 2024-01-02,
                       start-level: 100, rounding: 4 decimals, underlying: FIBRE, rate: USTB13W}
                    """)
            .on("2024-01-03");
    desk.load(
        "2023-12-26,USTB13W,5.26",
        "2024-01-02,USTB13W,5.24",
        "2024-01-02,COTTON,0.80",
        "2024-01-03,COTTON,0.81");
    desk.ok("run");

    desk.on("2024-01-05").load("2024-01-02,USTB13W,524");

    assertThat(desk.held()).containsExactly("2024-01-02,USTB13W,524");
  }

  @Test
  void aHolidayPriceInTheWrongUnitIsNotCarriedAndMakesNothingWait() {
    Desk desk =
        new Desk(directory, Desk.basketFrom("2024-01-12", "business day 9")).on("2024-01-12");
    desk.load("2024-01-12,COTTON,0.80");
    desk.ok("run");

    desk.on("2024-01-17")
        .load("2024-01-13,COTTON,80", "2024-01-15,COTTON,80", "2024-01-17,COTTON,0.84");
    desk.ok("run");

    assertThat(desk.held()).containsExactly("2024-01-13,COTTON,80", "2024-01-15,COTTON,80");
    assertThat(desk.levels()).endsWith("2024-01-16,FIBRE,100.0000", "2024-01-17,FIBRE,105.0000");
  }

  @Test
  void acceptingARealJumpReleasesTheDaysAfterItInTheSameCommit() {
    Desk desk = Desk.running(directory).on("2024-01-09");
    desk.load(
        "2024-01-04,COTTON,0.40",
        "2024-01-05,COTTON,0.42",
        "2024-01-08,COTTON,0.44",
        "2024-01-09,COTTON,44");
    long commit = desk.commits() + 1;
    assertThat(desk.ok("held accept --date 2024-01-04 --preview").out())
        .contains("would be released COTTON 0.44");

    desk.run("held accept --date 2024-01-04 --reason real").expect(Exit.WAITING);

    assertThat(desk.levels()).endsWith("2024-01-05,FIBRE,52.5000", "2024-01-08,FIBRE,55.0000");
    assertThat(desk.ok("held").out()).contains("100 times 0.44 on 2024-01-08");
    assertThat(desk.<String>read(view -> view.header(commit).reason()))
        .contains("released by the checks: COTTON 2024-01-05 0.42, COTTON 2024-01-08 0.44");
    desk.ok("verify");
  }

  @Test
  void aSoundValueReleasesTheOneAfterItButNotOneThatCameBeforeItsDay() {
    Desk desk = Desk.running(directory).on("2024-01-05");
    desk.load("2024-01-05,COTTON,1.4", "2024-01-08,COTTON,1.41");

    assertThat(desk.on("2024-01-08").load("2024-01-04,COTTON,1.1").err())
        .contains("are released: COTTON 2024-01-05");

    assertThat(desk.held()).containsExactly("2024-01-08,COTTON,1.41");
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
