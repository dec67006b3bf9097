package dev.reckoner.bootstrap.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Machine;
import dev.reckoner.bootstrap.cli.OneIndex;
import dev.reckoner.bootstrap.cli.Operator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FastClockTest {
  @TempDir Path directory;

  @Test
  void aJumpIsQuestionedBeforeAnyWriteAndARealDowntimeIsConfirmed() {
    Machine machine = new Machine(directory);
    Operator agent = machine.agent;
    String head = ToldStory.head(agent.ok("verify --home home"));

    machine.at("2025-01-03T19:00");
    for (String write : List.of("run", "load " + OneIndex.price(agent, "2024-01-04", "102"))) {
      assertThat(agent.run(write + " --home home").expect(Exit.REFUSED).err())
          .contains("366 days after the last commit", "nothing was written", "'clock confirm'");
    }
    assertThat(agent.ok("status --home home").err()).contains("'clock confirm'");
    assertThat(act(agent, "confirm", "2024-01-03T19:00").expect(Exit.REFUSED).err())
        .contains("but this machine's clock says 2025-01-03");
    assertThat(
            act(machine.administrator, "set-back", "2025-01-03T19:00").expect(Exit.REFUSED).err())
        .contains("nothing to set back");

    machine.at("2024-01-03T19:00");
    assertThat(ToldStory.head(agent.ok("verify --home home"))).isEqualTo(head);
    assertThat(levels(agent, "")).containsExactly("01-02 100 indicative", "01-03 101 indicative");
    assertThat(act(agent, "confirm", "2024-01-03T19:00").expect(Exit.REFUSED).err())
        .contains("not in doubt");

    machine.at("2024-01-24T09:00");
    agent.run("clock --home home").expect(Exit.REFUSED);
    act(agent, "confirm", "2024-01-24T09:20").expect(Exit.DONE);
    agent.run("run --home home").expect(Exit.WAITING);
    assertThat(agent.ok("audit --home home").out())
        .contains("confirm clock", "Checked by my watch");

    // The only administrator may need both at once.
    machine.at("2024-03-01T09:00");
    agent.run("users recover --home home --reason Lost").expect(Exit.REFUSED);
    agent.ok(
        "users recover --home home --reason Lost --time " + Operator.newYork("2024-03-01T09:00"));
  }

  @Test
  void anAdministratorTakesAnInstallationBackAndAllGoesOn() throws IOException {
    Machine machine = new Machine(directory);
    Operator agent = machine.agent;
    machine.at("2025-01-04T18:00");
    act(agent, "confirm", "2025-01-04T18:00").expect(Exit.DONE);
    agent.ok("load --home home " + OneIndex.price(agent, "2024-01-04", "102"));
    agent.run("run --home home").expect(Exit.WAITING);

    machine.at("2024-01-04T19:00");
    assertThat(agent.run("run --home home").expect(Exit.REFUSED).err())
        .contains("'clock set-back'");
    assertThat(act(agent, "set-back", "2024-01-04T19:00").expect(Exit.REFUSED).err())
        .contains("administrator");
    act(agent, "confirm", "2024-01-04T19:00").expect(Exit.REFUSED);
    assertThat(
            machine
                .administrator
                .run("clock set-back --home home --time " + Operator.newYork("2024-01-04T19:00"))
                .expect(Exit.REFUSED)
                .err())
        .contains("--reason");
    assertThat(act(machine.administrator, "set-back", "2024-01-04T19:00").expect(Exit.DONE).out())
        .contains("stay official: 2");

    agent.ok("run --home home");
    assertThat(agent.ok("alerts --home home --format csv").rows()).isEmpty();
    try (Stream<Path> files = Files.walk(agent.path("home/published/notice/2024-01-04"))) {
      Path early =
          files.filter(file -> file.endsWith("official-early.csv")).findAny().orElseThrow();
      assertThat(Files.readAllLines(early))
          .containsExactly(
              "date,index,level", "2024-01-03,ONE,101.0000", "2024-01-04,ONE,102.0000");
      assertThat(early.resolveSibling("notice.txt")).content().contains("stay official");
    }
    machine.evening("2024-01-05", "103");
    assertThat(levels(agent, ""))
        .containsExactly(
            "01-02 100 official",
            "01-03 101 official",
            "01-04 102 official",
            "01-05 103 indicative");
    assertThat(levels(agent, " --known-at " + Operator.newYork("2024-01-04T18:59"))).hasSize(2);
    assertThat(levels(agent, " --known-at " + Operator.newYork("2024-01-04T19:00"))).hasSize(3);

    // The window runs from the true day, and neither from next year's nor for a year.
    agent.ok("load --home home " + OneIndex.price(agent, "2024-01-04", "102.5"));
    agent.ok("run --home home");
    machine.at("2024-01-10T09:00");
    agent.ok("load --home home " + OneIndex.price(agent, "2024-01-04", "102.75"));
    agent.run("run --home home").expect(Exit.WAITING);
    assertThat(agent.ok("cases --home home --format csv").rows())
        .satisfiesExactly(
            first -> assertThat(first).contains("restated"),
            second -> assertThat(second).contains("awaiting-committee"));
    // The fast clock had found this day late too, and that must not silence the true notice.
    assertThat(agent.ok("notices --home home").out()).contains("Levels of 2024-01-08 are delayed");

    proves(agent, "ONE", "2024-01-03", "2024-01-05");
  }

  @Test
  void aSandboxComesBackFromAMistypedYearThatPublishedDaysToCome() {
    Operator operator = OneIndex.create(directory);
    operator.file(
        "days.csv", "date,series,value\n2024-01-03,A,101\n2024-01-04,A,102\n2024-01-05,A,103\n");
    operator.ok("load --home home days.csv --now " + Operator.newYork("2025-01-03T18:00"));
    operator.run("run --home home").expect(Exit.WAITING);
    assertThat(
            operator
                .run("run --home home --now " + Operator.newYork("2024-01-03T18:00"))
                .expect(Exit.REFUSED)
                .err())
        .contains("never goes backwards", "'clock set-back'");
    act(operator, "set-back", "2025-01-04T18:00").expect(Exit.REFUSED);

    act(operator, "set-back", "2024-01-03T18:00").expect(Exit.DONE);
    assertThat(operator.ok("run --home home").out()).contains("no level changed");
    operator.ok("load --home home " + OneIndex.price(operator, "2024-01-03", "101.5"));
    assertThat(operator.ok("run --home home").out()).contains("1 restated");
    proves(operator, "ONE", "2024-01-02", "2024-01-05");

    operator.ok(
        "load --home home "
            + OneIndex.price(operator, "2024-01-08", "104")
            + " --now "
            + Operator.newYork("2024-01-08T18:00"));
    operator.ok("run --home home");
    assertThat(levels(operator, "")).endsWith("01-05 103 official", "01-08 104 indicative");
  }

  @Test
  void aStoreThatAReleaseWroteCanBeSetBack() throws IOException {
    Operator operator = new Operator(directory);
    Stored.all().get(0).unpack(operator, "home");

    act(operator, "set-back", "2024-02-09T19:00").expect(Exit.DONE);
    assertThat(operator.ok("run --home home").out()).contains("no level changed");
    new Story(operator, "home").day("2024-02-14", "2024-02-14");

    proves(operator, "PAIR-TR", "2024-02-01", "2024-02-14");
  }

  private static void proves(Operator operator, String index, String from, String to) {
    String head = ToldStory.head(operator.ok("verify --home home"));
    operator.ok(
        "evidence --home home --out pack.zip --index " + index + " --from " + from + " --to " + to);
    operator.ok("evidence verify pack.zip");
    operator.ok("backup --home home --out backup.zip");
    assertThat(ToldStory.head(operator.ok("restore --home copy backup.zip"))).isEqualTo(head);
  }

  private static Operator.Result act(Operator who, String verb, String time) {
    return who.run(
        "clock " + verb + " --home home --time " + Operator.newYork(time),
        "--reason",
        "Checked by my watch");
  }

  /** Each as "01-02 100 official", followed by any flags. */
  private static List<String> levels(Operator operator, String options) {
    return operator.ok("levels --home home --format csv" + options).rows().stream()
        .map(row -> row.split(",", -1))
        .map(
            cells ->
                String.join(
                        " ",
                        cells[0].substring(5),
                        cells[2].replace(".0000", ""),
                        cells[3],
                        cells[5])
                    .strip())
        .toList();
  }
}
