package dev.reckoner.bootstrap.intake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Operator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What trips other tools up, through load and run. */
class TrapsTest {
  @TempDir Path directory;

  @Test
  void aPriceOnAHolidayIsKeptAndFlaggedAndGivesNoLevel() {
    Desk desk =
        new Desk(directory, Desk.basketFrom("2024-01-12", "business day 9")).on("2024-01-16");
    Operator.Result loaded =
        desk.load("2024-01-12,COTTON,0.80", "2024-01-15,COTTON,0.82", "2024-01-16,COTTON,0.84");
    desk.ok("run");
    assertThat(loaded.out()).contains("3 new");
    assertThat(desk.ok("receipts show 2-0").out())
        .contains(":3: COTTON 0.82 for 2024-01-15 is kept, though it is dated on a holiday");
    assertThat(desk.levels())
        .containsExactly("2024-01-12,FIBRE,100.0000", "2024-01-16,FIBRE,105.0000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,series,value\n",
        "<!DOCTYPE html>\n<html><body>No such file</body></html>\n"
      })
  void aDownloadWithNoRowsIsAnErrorAndAnAlert(String body) throws IOException {
    Desk desk = Desk.running(directory);
    try (Feed feed = new Feed(body)) {
      desk.configure("sources:\n" + feed.source("exchange"));
      assertThat(desk.run("run").expect(Exit.REFUSED).out()).doesNotContain("nothing new");
      desk.run("run").expect(Exit.REFUSED);
    }
    assertThat(desk.alerts())
        .singleElement()
        .satisfies(alert -> assertThat(alert.entry().title()).contains("exchange"));
  }

  @Test
  void anAmbiguousDateIsRefusedNamingTheOption() {
    Desk desk = Desk.running(directory);
    String file = desk.prices("04/01/2024,COTTON,0.88");
    assertThat(desk.run("load " + file).expect(Exit.REFUSED).err()).contains("--date-order");
    desk.ok("load --date-order day-first " + file);
    desk.ok("run");
    assertThat(desk.levels()).endsWith("2024-01-04,FIBRE,110.0000");
  }

  @Test
  void aShortContractNameTakesItsDecadeFromTheRow() {
    Desk desk =
        new Desk(
                directory,
                Desk.basketFrom("2016-04-04", "monday")
                    .replace("COTTON: 1", "CLZ2016: 0.5, CLK2016: 0.5"))
            .on("2026-04-06");
    desk.load(
        "2016-04-04,CLZ6,40", "2016-04-05,CLZ6,44", "2016-04-04,CLK6,30", "2016-04-05,CLK6,30");
    desk.run("run").expect(Exit.WAITING);
    assertThat(desk.levels())
        .containsExactly("2016-04-04,FIBRE,100.0000", "2016-04-05,FIBRE,105.0000");
  }

  @Test
  void twoValuesForOneDayAreRefusedNamingBothLines() {
    Desk desk = Desk.running(directory);
    String file =
        desk.prices("2024-01-04,COTTON,0.85", "2024-01-04,WOOL,3", "2024-01-04,COTTON,0.86");
    assertThat(desk.run("load " + file).expect(Exit.REFUSED).err())
        .contains(file + ":4")
        .containsPattern("(line |:)2\\b");
    desk.run("run").expect(Exit.WAITING);
    assertThat(desk.levels()).hasSize(2);
  }

  @Test
  void aHolidayAnnouncedNineDaysAheadChangesNoEarlierLevel() {
    Desk desk = Desk.running(directory).on("2024-01-03");
    List<String> before = desk.levels();
    desk.ok(
        "load "
            + desk.operator.file("holiday.csv", "calendar,date,status\nNYMEX,2024-01-12,closed\n"));
    desk.on("2024-01-16")
        .load(
            Stream.of("04", "05", "08", "09", "10", "11", "16")
                .map(day -> "2024-01-" + day + ",COTTON,0.8" + day)
                .toArray(String[]::new));
    desk.ok("run");
    assertThat(desk.levels())
        .startsWith(before.toArray(String[]::new))
        .endsWith("2024-01-11,FIBRE,101.3750", "2024-01-16,FIBRE,102.0000");
    assertThat(desk.cases()).isEmpty();
  }
}
