package dev.reckoner.bootstrap.cli.reconciliation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.OneIndex;
import dev.reckoner.bootstrap.cli.Operator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReconcileCommandTest {
  private static final String PRICES =
      "date,A\n2024-01-02,100\n2024-01-03,102\n2024-01-04,101\n2024-01-05,103\n2024-01-08,104\n";
  private static final String AGREEING =
      """
      date,index,level
      2024-01-02,ONE,100.00
      2024-01-03,ONE,102.00
      2024-01-04,ONE,101.00
      2024-01-05,ONE,103.00
      2024-01-08,ONE,104.00
      """;
  private static final String STALE = AGREEING.replace("101.00", "102.00");

  @TempDir Path directory;

  private Operator.Result fromFiles(String theirs, String... more) {
    Operator operator = new Operator(directory);
    return operator.run(
        "reconcile --data "
            + operator.file("a.csv", PRICES)
            + " --definitions "
            + operator.file("one.yaml", OneIndex.DEFINITION)
            + " --against "
            + operator.file("theirs.csv", theirs),
        more);
  }

  @Test
  void givesAnAccountOfEachBreakAsTheDocsShowIt() throws IOException {
    assertThat(fromFiles(AGREEING).expect(Exit.DONE).out())
        .isEqualTo("Compared 4 steps of 1 index, from 2024-01-03 to 2024-01-08: no break.\n");

    String account = fromFiles(STALE).expect(Exit.BREAKS).out();

    assertThat(account).contains("2024-01-04,A,102");
    assertThat(Files.readString(Path.of("../docs/reconciliation.md"))).contains(account);
  }

  @Test
  void writesOneRowForEachBreakOfAPairedSeries() {
    assertThat(
            fromFiles(STALE.replace("ONE", "UNO"), "--pair", "ONE=uno", "--format", "csv")
                .expect(Exit.BREAKS)
                .out())
        .startsWith("index,first-date,last-date,days,largest-bp,cause,subject,detail,mend")
        .contains("ONE,2024-01-04,2024-01-05,2,98.039216,input,A,");
    fromFiles(STALE, "--tolerance", "100").expect(Exit.DONE);
    fromFiles(STALE, "--from", "2024-01-08").expect(Exit.DONE);
  }

  @Test
  void badInputIsToldWhatToBring() {
    assertThat(fromFiles(STALE.replace("ONE", "UNO")).expect(Exit.REFUSED).err())
        .contains("no series ONE, only UNO", "ONE=SERIES");
    assertThat(fromFiles(STALE, "--pair", "TWO=ONE").expect(Exit.REFUSED).err())
        .contains("there is no index 'TWO'");
    assertThat(fromFiles(STALE, "--pair", "ONE").expect(Exit.REFUSED).err())
        .contains("is not a pair");
    assertThat(fromFiles(STALE.replace("2024", "2019")).expect(Exit.REFUSED).err())
        .contains("no day in common", "from 2024-01-02 on");
    assertThat(fromFiles(STALE, "--tolerance", "-1").expect(Exit.REFUSED).err())
        .contains("cannot be negative");
    assertThat(fromFiles("date,index,level\n2024-01-02,ONE,100\n").expect(Exit.REFUSED).err())
        .contains("bring their levels of the days after 2024-01-02");
    assertThat(
            new Operator(directory).run("reconcile --against theirs.csv").expect(Exit.USAGE).err())
        .contains("--data or --home");
  }

  @Test
  void anInstallationReconcilesAFileAndRecordsNothingOrElseItsReferenceLevels() {
    Operator operator = OneIndex.create(directory);
    operator.ok(
        "load --home home --now "
            + Operator.newYork("2024-01-08T18:00")
            + " "
            + operator.file("a.csv", PRICES));
    operator.ok("run --home home");
    String trail = operator.ok("audit --home home").out();

    assertThat(
            operator
                .run(
                    "reconcile --home home --format csv --against "
                        + operator.file("theirs.csv", STALE))
                .expect(Exit.BREAKS)
                .rows())
        .singleElement()
        .asString()
        .contains(",input,A,");
    assertThat(operator.run("reconcile --home home").expect(Exit.REFUSED).err())
        .contains("no index has reference levels");
    assertThat(operator.ok("audit --home home").out()).isEqualTo(trail);

    operator.run("reference load --home home theirs.csv");
    assertThat(operator.run("reconcile --home home --format csv").expect(Exit.BREAKS).rows())
        .singleElement()
        .asString()
        .startsWith("ONE,2024-01-04,2024-01-05,2,")
        .contains(",input,A,");
  }
}
