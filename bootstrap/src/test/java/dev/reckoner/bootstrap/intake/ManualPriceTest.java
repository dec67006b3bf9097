package dev.reckoner.bootstrap.intake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Exit;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualPriceTest {
  @TempDir Path directory;

  private Desk desk;

  @BeforeEach
  void hireTwoAgents() {
    desk = Desk.running(directory);
    Stream.of("one", "two")
        .forEach(name -> desk.ok("users add --role calculation-agent --no-password " + name));
  }

  @Test
  void aRealCrashIsShownToBothPeopleAndBothConfirmIt() {
    desk.on("2024-01-05").load("2024-01-05,COTTON,0.21");
    String[] shown = {
      "previous price is 0.84 on 2024-01-03", "it jumps from 0.84", "105.0000", "25.0000"
    };
    long commits = desk.commits();
    assertThat(desk.ok("manual enter --as one --preview COTTON 2024-01-04 0.2").out())
        .contains(shown);
    assertThat(desk.commits()).isEqualTo(commits);
    desk.ok("manual enter --as one --reason notice --confirm-doubts COTTON 2024-01-04 0.2");

    assertThat(desk.ok("manual approve --as two --preview M1").out()).contains(shown);
    assertThat(desk.run("manual approve --as two M1").expect(Exit.REFUSED).err())
        .contains("--confirm-doubts");
    desk.ok("manual approve --as two --confirm-doubts M1");
    desk.ok("run");

    assertThat(desk.levels()).endsWith("2024-01-04,FIBRE,25.0000", "2024-01-05,FIBRE,26.2500");
  }
}
