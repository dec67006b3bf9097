package dev.reckoner.bootstrap.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewTest {
  @TempDir Path directory;

  @Test
  void aMisspeltVendorIsShownWithWhatItWouldReplaceAndRestate() {
    Desk desk = Desk.running(directory).on("2024-01-05");
    String file = desk.prices("2024-01-03,COTTON,0.85");
    long commits = desk.commits();

    assertThat(desk.ok("load --preview --vendor flie " + file).out())
        .contains(
            "The vendor flie is new; check its name against those on record: file",
            "would be in use at once",
            "Official levels that would change: 1",
            "restate them at once")
        .containsPattern("2024-01-03 +COTTON +0.84 +file +0.85 +flie")
        .containsPattern("105.0000 +106.2500");
    assertThat(desk.commits()).isEqualTo(commits);

    assertThat(desk.ok("load --preview " + file).out())
        .contains("The vendor file is in use")
        .doesNotContain("is new");
    desk.ok("vendors shadow acme --reason trial");
    assertThat(desk.ok("load --preview --vendor acme " + file).out())
        .contains(
            "acme is in shadow",
            "No value in use would be replaced",
            "No published level would change");
  }

  @Test
  void aWithdrawalAndARetractionArePreviewed() {
    Desk desk = Desk.running(directory);
    desk.ok(
        "load "
            + desk.operator.file(
                "events.csv", "date,subject,event\n2024-01-04,COTTON,no-settlement\n"));
    desk.ok("run");
    long commits = desk.commits();

    assertThat(desk.ok("withdraw cotton 2024-01-03 --preview").out())
        .contains("Indicative levels that would be revised or withdrawn: 2");
    assertThat(desk.ok("retract cotton --preview").out())
        .contains("Indicative levels that would be revised or withdrawn: 1");
    assertThat(desk.commits()).isEqualTo(commits);
  }
}
