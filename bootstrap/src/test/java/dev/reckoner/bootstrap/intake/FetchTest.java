package dev.reckoner.bootstrap.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.intake.Fetch;
import dev.reckoner.application.intake.Intake;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.Receipts;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.intake.SourceFiles;
import dev.reckoner.application.ledger.Chain;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.governance.Actor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FetchTest {
  private static final String HEADER = "date,series,value\n";
  private static final String INBOX = "  - {name: inbox, type: folder, path: inbox, settle: 1ms";

  @TempDir Path directory;

  @Test
  void aFailingSourceStopsNeitherTheOthersNorTheCycle() throws IOException {
    Desk desk = Desk.running(directory);
    try (Feed down = new Feed("down");
        Feed up = new Feed(HEADER + "2024-01-04,COTTON,0.88\n")) {
      down.status = 503;
      desk.configure("sources:\n" + down.source("down") + up.source("up"));
      assertThat(desk.run("run").expect(Exit.REFUSED).err()).contains("source down");
      assertThat(desk.levels()).endsWith("2024-01-04,FIBRE,110.0000");
      long commits = desk.commits();
      assertThat(desk.run("fetch").expect(Exit.REFUSED).out()).contains("source up: nothing new");
      assertThat(desk.commits()).isEqualTo(commits);
    }
    assertThat(desk.alerts())
        .map(alert -> alert.entry().title())
        .containsExactly("Source down failed");
  }

  @Test
  void aRefusedFileIsKeptOnceWithItsProblemsAndStoresNoValue() {
    Desk desk = Desk.running(directory);
    desk.configure("sources:\n" + INBOX + "}\n");
    String content = HEADER + "2024-01-04,COTTON,0.88\n2024-01-04,WOOL,soon\n";
    for (int time = 0; time < 2; time++) {
      desk.operator.file("h/inbox/bad.csv", content);
      desk.run("run").expect(Exit.REFUSED);
    }
    assertThat(desk.levels()).hasSize(2);
    assertThat(desk.alerts()).hasSize(1);
    List<String> refused = desk.table("receipts --refused", 1);
    assertThat(refused).hasSize(1);
    assertThat(desk.ok("receipts show " + refused.get(0)).out()).contains("bad.csv:3");
    assertThat(
            desk.<Optional<byte[]>>read(
                view -> SourceFiles.find(view, Chain.sha256(content.getBytes(UTF_8)))))
        .isPresent();
  }

  @Test
  void filesThatAreLeftInPlaceDoNotUndoTheirCorrections() throws IOException {
    Desk desk = Desk.running(directory);
    desk.configure("sources:\n" + INBOX + ", afterwards: leave}\n");
    Path first =
        desk.operator.path(
            desk.operator.file("h/inbox/a.csv", HEADER + "2024-01-04,COTTON,0.86\n"));
    Files.setLastModifiedTime(
        first, FileTime.from(Files.getLastModifiedTime(first).toInstant().minusSeconds(60)));
    desk.operator.file("h/inbox/b.csv", HEADER + "2024-01-04,COTTON,0.88\n");
    desk.ok("run");
    long commits = desk.commits();
    desk.ok("run");
    assertThat(desk.commits()).isEqualTo(commits);
    assertThat(desk.levels()).endsWith("2024-01-04,FIBRE,110.0000");
  }

  @Test
  void othersCanWriteWhileASourceWaits() throws IOException {
    Desk desk = Desk.running(directory);
    try (Feed feed = new Feed(HEADER + "2024-01-03,COTTON,0.85\n")) {
      desk.configure("sources:\n" + feed.source("slow"));
      try (Workplace workplace =
          Workplace.open(new Home(desk.operator.path("h")), Map.of(), true)) {
        Request request = Request.by(Actor.SANDBOX);
        feed.beforeReply =
            () ->
                Workplaces.get(workplace, Intake.class)
                    .load(
                        request,
                        List.of(
                            new SourceFile(
                                "meanwhile.csv", (HEADER + "2024-01-03,WOOL,3\n").getBytes(UTF_8))),
                        ReadOptions.NONE);
        assertThat(
                Workplaces.get(workplace, Fetch.class)
                    .from(request, Workplaces.sources(workplace).get(0))
                    .isSound())
            .isTrue();
        assertThat(
                Workplaces.get(workplace, Receipts.class).list(Request.by(Actor.AGENT), null, null))
            .map(each -> each.receipt().source())
            .containsExactly("", "", "slow");
      }
    }
  }
}
