package dev.reckoner.bootstrap.oversight;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** People see what a change of rules does before it is published, and subscribers hear of it. */
class ForesightTest {
  @TempDir Path directory;

  @Test
  void aCorrectedDefinitionIsPreviewedTermByTerm() {
    Office office = new Office(directory);
    String report =
        "cases report definition --definitions "
            + office.operator.file(
                "fixed.yaml",
                Office.basket("MIX", "weights: {A: 0.5, B: 0.5}")
                    .replace("start-level: 100", "start-level: 1000"));
    String term =
        "MIX start-level: 100 -> 1000 (fixed.yaml:1; it replaces the first version, of"
            + " indices.yaml:2)";

    String preview = office.ok("agent-1", report + " --preview");

    assertThat(preview).contains("by up to 90000.0000 bp", "restate them at once", term);
    assertThat(office.column("cases", 0)).isEmpty();
    assertThat(office.refused("agent-1", report + " --impact 0badf00d")).contains("no longer");
    office.ok(
        "agent-1", report + " --impact " + preview.replaceFirst("(?s).*--impact (\\w+).*", "$1"));
    office.ok("agent-1", "run");
    assertThat(office.ok("reader", "cases show E1")).contains(term);
    assertThat(office.notice("Restatement E1")).contains(term);
  }

  @Test
  void aLiveDateAloneIsCorrectedForTheWholeHistoryByAProposal() {
    Office office = new Office(directory);
    String labelled =
        office.operator.file(
            "live.yaml", Office.basket("MIX", "weights: {A: 0.5, B: 0.5}, live-date: 2024-01-04"));

    assertThat(office.refused("agent-1", "cases report definition --definitions " + labelled))
        .contains("propose reference-data");
    office.ok("agent-1", "propose reference-data --definitions " + labelled);
    office.ok("admin-1", "vote P1 approve");

    assertThat(office.column("levels --index MIX", 4))
        .containsExactly("back-tested", "back-tested", "live", "live");
    office.assertHistoryStands();
  }

  @Test
  void aHolidayThatMovesARebalancingIsShownAndAnnounced() throws IOException {
    Office office = new Office(directory);
    office.through("2024-02-29");
    office.ok(
        "agent-1",
        "load " + office.operator.file("holiday.csv", "calendar,holiday\nWEEK,2024-03-01\n"));

    assertThat(office.ok("agent-1", "run"))
        .contains(
            "scheduled dates changed", "rebalancing from 2024-03-01 to 2024-03-04 (MIX, TOP)");

    assertThat(office.notice("Scheduled dates have changed"))
        .contains("holiday now also on 2024-03-01");
    try (Stream<Path> files = Files.walk(office.operator.path("home/published"))) {
      Path moved =
          files
              .filter(file -> file.getFileName().toString().startsWith("moved"))
              .findFirst()
              .orElseThrow();
      assertThat(moved.resolveSibling(moved.getFileName().toString().replace("moved", "calendar")))
          .content()
          .contains("2024-03-04,MIX,rebalancing");
    }
    assertThat(office.ok("agent-1", "run")).doesNotContain("scheduled");
    office.assertHistoryStands();
  }
}
