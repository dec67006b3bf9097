package dev.reckoner.bootstrap.intake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Exit;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeldValuesTest {
  @TempDir Path directory;

  @Test
  void aRealCrashIsOneCommandAwayAndTheNextDayIsMeasuredFromIt() {
    Desk desk = Desk.running(directory);
    desk.load("2024-01-04,COTTON,0.40");
    assertThat(desk.run("held accept --date 2024-01-04").expect(Exit.REFUSED).err())
        .contains("--reason");
    desk.run("held accept --reason real").expect(Exit.USAGE);
    desk.ok("held accept --date 2024-01-04 --reason", "The exchange confirms it");
    assertThat(desk.levels()).endsWith("2024-01-04,FIBRE,50.0000");
    desk.on("2024-01-05").load("2024-01-05,COTTON,0.38");
    desk.ok("run");
    assertThat(desk.ok("held --all").out()).contains("accepted", "The exchange confirms it");
    desk.ok("verify");
  }

  @Test
  void aHeldOrRejectedValueSentAgainWritesNothing() {
    Desk desk = Desk.running(directory);
    desk.load("2024-01-04,COTTON,84.10");
    long commits = desk.commits();
    desk.load("2024-01-04,COTTON,84.1");
    assertThat(desk.commits()).isEqualTo(commits);

    desk.run("held reject --series cotton --reason cents").expect(Exit.WAITING);
    commits = desk.commits();
    desk.load("2024-01-04,COTTON,84.100");
    assertThat(desk.commits()).isEqualTo(commits);
    assertThat(desk.levels()).hasSize(2);

    desk.ok("held accept --rejected --series cotton --reason real");
    assertThat(desk.levels()).endsWith("2024-01-04,FIBRE,10512.5000");
  }

  @Test
  void aDoubtfulCorrectionOfAnOfficialDayOpensACaseOnlyOnceItIsAccepted() {
    Desk desk = Desk.running(directory).on("2024-01-09");
    desk.load("2024-01-03,COTTON,0.40", "2024-01-04,COTTON,84");
    assertThat(desk.held()).containsExactly("2024-01-03,COTTON,0.40", "2024-01-04,COTTON,84");
    desk.run("run").expect(Exit.WAITING);
    assertThat(desk.cases()).isEmpty();
    desk.run("held accept --date 2024-01-03 --reason real").expect(Exit.WAITING);
    assertThat(desk.cases()).hasSize(1);
  }

  @Test
  void aFutureDateInADailyFileIsHeldAndMayComeAgainOnItsDay() {
    Desk desk = Desk.running(directory);
    String file = desk.prices("2024-01-04,COTTON,0.85", "2024-01-05,COTTON,0.88");
    desk.ok("load " + file);
    assertThat(desk.held()).containsExactly("2024-01-05,COTTON,0.88");
    desk.ok("held reject --all --reason early");
    desk.on("2024-01-05").ok("load " + file);
    desk.ok("run");
    assertThat(desk.levels()).endsWith("2024-01-05,FIBRE,110.0000");
  }

  @Test
  void aHistoryThatRunsPastTheClockIsReportedAndSteppedThrough() {
    Desk desk = new Desk(directory).on("2024-01-03");
    assertThat(
            desk.load(
                    "2024-01-02,COTTON,0.80",
                    "2024-01-03,COTTON,0.20",
                    "2024-01-04,COTTON,0.21",
                    "2024-01-05,COTTON,0.22",
                    "2024-01-08,COTTON,0.24")
                .err())
        .contains("is kept, though it jumps");
    desk.on("2024-01-08").ok("run");
    assertThat(desk.levels()).endsWith("2024-01-08,FIBRE,30.0000");
  }

  @Test
  void vendorsThatDisagreeAreHeldButOneVendorsCorrectionPasses() {
    Desk desk = Desk.running(directory);
    desk.load("2024-01-04,COTTON,0.85");
    assertThat(desk.load("2024-01-04,COTTON,1.02").out()).contains("1 changed");
    assertThat(desk.ok("load --vendor acme " + desk.prices("2024-01-04,COTTON,0.85")).err())
        .contains("is held: file says 1.02");
  }

  @Test
  void thresholdsAreConfigurable() {
    Desk desk = Desk.running(directory);
    desk.configure("checks: {jump-factor: 1, jumps: 2}\n");
    assertThat(desk.run("held").expect(Exit.REFUSED).err())
        .contains("would hold every value", "unknown key 'jumps'");
    desk.configure(
        "checks: {stale-days: 2, hold-stale: yes, series: {cotton: {jump-factor: 1.1}}}\n");
    assertThat(desk.load("2024-01-04,COTTON,0.84").err())
        .contains("is held: it has been the same for 2 days");
    assertThat(desk.load("2024-01-04,COTTON,0.93").err()).contains("is held: it jumps");
  }
}
