package dev.reckoner.bootstrap.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.application.intake.Intake;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.cli.SignIn;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.governance.Actor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadTest {
  @TempDir Path directory;

  @Test
  void storesAllFilesOrNoneAndNamesEveryProblem() {
    Desk desk = Desk.running(directory);
    long commits = desk.commits();
    String good = desk.prices("2024-01-04,COTTON,0.88");
    String bad = desk.prices("2024-01-04,WOOL,3", "2024-01-05,WOOL,soon");
    String rules =
        desk.operator.file(
            "days.csv", "calendar,date,status\nNYMEX,2024-02-01,closed\nNIMEX,2024-02-02,closed\n");
    assertThat(desk.run("load", good, bad, rules).expect(Exit.REFUSED).err())
        .contains(bad + ":3", "days.csv:3");
    assertThat(desk.ok("load --preview", good).out()).contains("1 new");
    assertThat(desk.commits()).isEqualTo(commits);
  }

  @Test
  void overlappingFilesWarnAndLoadingThemAgainWritesNothing() {
    Desk desk = Desk.running(directory);
    String[] files = {
      desk.prices("2024-01-04,COTTON,0.86", "2024-01-04,COTON,1"),
      desk.prices("2024-01-04,COTTON,0.88"),
      desk.operator.file("events.csv", "date,subject,event\n2024-01-04,COTTEN,suspended\n")
    };
    long commits = desk.commits();
    assertThat(desk.ok("load", files).err())
        .contains(
            "0.88, which replaces 0.86", "check their names: COTON", "check their names: COTTEN");
    desk.ok("load", files);
    assertThat(desk.commits()).isEqualTo(commits + 1);
    assertThat(desk.table("receipts", 1)).hasSize(4);
    desk.ok("run");
    assertThat(desk.levels()).endsWith("2024-01-04,FIBRE,110.0000");
  }

  @Test
  void aWithdrawnValueStaysOutUntilAnotherFileBringsIt() {
    Desk desk = Desk.running(directory);
    String file = desk.prices("2024-01-04,COTTON,0.88");
    desk.ok("load " + file);
    desk.ok("run");
    assertThat(desk.run("withdraw cotton 2024-01-04").expect(Exit.REFUSED).err())
        .contains("--reason");
    desk.ok("withdraw cotton 2024-01-04 --reason", "Never published");
    assertThat(desk.ok("load " + file).err()).contains("were withdrawn");
    desk.run("run").expect(Exit.WAITING);
    assertThat(desk.levels()).hasSize(2);
    assertThat(desk.load("2024-01-04,COTTON,0.880").out()).contains("1 new");
  }

  @Test
  void aRetractedEventNoLongerCounts() {
    Desk desk = Desk.running(directory);
    String events =
        desk.operator.file(
            "events.csv",
            "date,subject,event\n2024-01-04,COTTON,no-settlement\n2024-01-09,COTTON,hedging\n");
    desk.ok("load " + events);
    desk.ok("run");
    assertThat(desk.run("retract COTTON --reason wrong").expect(Exit.REFUSED).err())
        .contains("2 facts fit");
    desk.ok("retract COTTON --date 2024-01-04 --reason wrong");
    desk.ok("load " + events);
    desk.run("run").expect(Exit.WAITING);
    assertThat(desk.table("facts --subject cotton", 3))
        .containsExactly("2024-01-09,COTTON,hedging");
  }

  @Test
  void onlyASandboxTakesDeterminationsFromAFile() {
    Operator operator = new Operator(directory);
    SourceFile file =
        new SourceFile(
            "decided.csv",
            "date,subject,determination,value,author,reason\n2024-01-04,MQSDCLER,price,70,agent-1,Estimated\n"
                .getBytes(UTF_8));
    for (boolean sandbox : List.of(true, false)) {
      Home home = new Home(operator.path("h-" + sandbox));
      operator
          .with(SignIn.NEW_PASSWORD, "a long pass phrase 7")
          .ok("init --index MQCP103E --home h-" + sandbox + (sandbox ? " --sandbox" : ""));
      try (Workplace workplace = Workplace.open(home, Map.of(), true)) {
        Supplier<Intake.Loaded> load =
            () ->
                Workplaces.get(workplace, Intake.class)
                    .load(Request.by(Actor.AGENT), List.of(file), ReadOptions.NONE);
        if (sandbox) {
          assertThat(load.get().receipts().get(0).added()).isOne();
        } else {
          assertThatThrownBy(load::get).hasMessageContainingAll("decided.csv:2", "propose");
        }
      }
    }
  }

  @Test
  void aFileCannotPassForAManualPrice() {
    Desk desk = new Desk(directory);
    assertThat(
            desk.run("load --vendor Manual " + desk.prices("2024-01-02,COTTON,0.80"))
                .expect(Exit.REFUSED)
                .err())
        .contains("second person");
  }
}
