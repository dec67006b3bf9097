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
}
