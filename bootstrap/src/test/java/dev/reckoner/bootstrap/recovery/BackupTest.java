package dev.reckoner.bootstrap.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.audit.Backups;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.Reckoner;
import dev.reckoner.bootstrap.cli.Served;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Policy;
import dev.reckoner.testing.Postgres;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupTest extends ToldStory {
  @Test
  void movesFromH2ToPostgresAndBackWithTheSameHead() {
    String head = head(operator.ok("backup --home home --out first.zip"));
    Story.onPostgres(operator, "moved");
    assertThat(head(operator.ok("restore --home moved first.zip"))).isEqualTo(head);
    assertThat(head(operator.ok("verify --home moved"))).isEqualTo(head);
    assertThat(operator.path("moved/store/ledger.mv.db")).doesNotExist();
    assertThat(operator.run("restore --home moved first.zip").expect(1).err())
        .contains("is not empty");

    new Story(operator, "moved").day("2024-02-07", "2024-02-07");
    String later = head(operator.ok("backup --home moved --out second.zip"));
    assertThat(head(operator.ok("restore --home back second.zip --head " + head))).isEqualTo(later);
    new Story(operator, "home").day("2024-02-07", "2024-02-07");
    String levels = "levels --format csv --now 2024-02-08T09:00:00-05:00 --home ";
    assertThat(operator.ok(levels + "back").out())
        .contains("2024-02-07,PAIR,")
        .isEqualTo(operator.ok(levels + "home").out());
    new Story(operator, "back").day("2024-02-08", "2024-02-08");
  }

  @Test
  void isTakenWhileServing() {
    try (Served unused = new Served(operator, "home")) {
      String head = head(operator.ok("backup --home home --out served.zip"));
      assertThat(head(operator.ok("restore --home copy served.zip"))).isEqualTo(head);
      assertThat(operator.run("restore --home home served.zip").expect(1).err())
          .contains("stop the agent first");
      operator.ok("verify --home home --head " + head);
    }
  }

  @Test
  void isOfOneCommitWhateverIsWrittenMeanwhile() throws IOException {
    long before;
    try (Workplace workplace = Workplace.open(new Home(home()), Map.of(), true);
        OutputStream file = Files.newOutputStream(operator.path("busy.zip"))) {
      Ledger ledger = Workplaces.get(workplace, Ledger.class);
      before = ledger.view().commit();
      Workplaces.get(workplace, Backups.class)
          .write(
              Request.by(Actor.AGENT),
              new FilterOutputStream(file) {
                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                  ledger.write(
                      Request.by(Actor.AGENT),
                      "policy",
                      draft -> {
                        draft.add(Cases.POLICY, "", Policy.DEFAULT);
                        return true;
                      });
                  out.write(bytes, offset, length);
                }
              });
      assertThat(ledger.view().commit()).isGreaterThan(before + 5);
    }
    assertThat(head(operator.ok("restore --home copy busy.zip"))).startsWith(before + ":");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ledger.jsonl  | "subject":"BETA"      | "subject":"ZETA"   | its entries do not give its digest
          ledger.jsonl  | (?s)\\{"commit":9,.*  | ''                 | the chain ends at commit 8
          ledger.jsonl  | (?s).*                | ''                 | there is no commit at all
          ledger.jsonl  | "kind":"vote"         | "kind":"ballot"    | is from a newer version of Reckoner
          manifest.json | "version" : 1         | "version" : 2      | is from a newer version of Reckoner
          """)
  void aFailedRestoreLeavesNoInstallation(
      String file, String pattern, String replacement, String error) throws IOException {
    operator.ok("backup --home home --out good.zip");
    Zips.edit(
        Files.copy(operator.path("good.zip"), operator.path("bad.zip")),
        file,
        text -> text.replaceFirst(pattern, replacement));
    assertThat(operator.run("restore --home copy bad.zip").expect(1).err()).contains(error);
    assertThat(operator.run("levels --home copy").expect(1).err())
        .contains("there is no installation");
    operator.ok("restore --home copy good.zip");
  }

  @Test
  void replaysBeforeItRestores() throws IOException {
    forger().replace(3, Values.KIND, "(\"ALPHA\".*2024-01-10) 1", "$1 2").write();
    operator.ok("backup --home home --out forged.zip");
    assertThat(operator.run("restore --home copy forged.zip").expect(1).err())
        .contains("nothing was restored", "PAIR on 2024-01-10");
    assertThat(
            operator
                .run("restore --home copy forged.zip --chain-only --manifest", manifest())
                .expect(1)
                .err())
        .contains("rewritten");
    operator.ok("restore --home copy forged.zip --chain-only");
  }

  @Test
  void aRestoreThatBreaksOffInsidePostgresLeavesItEmpty() {
    operator.ok("backup --home home --out good.zip");
    String url = Story.onPostgres(operator, "moved");
    try (Workplace unused = Workplace.create(new Home(operator.path("moved")), Map.of())) {
      Postgres.shared()
          .administer(
              url, "alter table ledger_commit add constraint early check (commit_number < 20)");
    }
    operator.run("restore --home moved good.zip").expect(1);
    assertThat(operator.run("levels --home moved").expect(1).err()).contains("this store is empty");
    Postgres.shared().administer(url, "alter table ledger_commit drop constraint early");
    operator.ok("restore --home moved good.zip");
  }

  @Test
  void aKilledRestoreLeavesNoInstallation() throws IOException {
    operator.ok("backup --home home --out good.zip");
    Process process =
        new ProcessBuilder(Processes.java(Reckoner.class, "restore", "--home", "copy", "good.zip"))
            .directory(directory.toFile())
            .start();
    while (process.isAlive()
        && Files.notExists(operator.path("copy/store/restoring/ledger.head"))) {
      LockSupport.parkNanos(1_000_000);
    }
    assertThat(process.destroyForcibly().onExit().join().exitValue()).isEqualTo(Processes.KILLED);
    assertThat(operator.run("run --home copy").expect(1).err())
        .contains("there is no installation");
    operator.ok("restore --home copy good.zip");
    assertThat(operator.path("copy/store/restoring")).doesNotExist();
  }

  @Test
  void neverReplacesALedgerOrAFileUnasked() throws IOException {
    operator.ok("backup --home home --out good.zip");
    assertThat(operator.run("backup --home home --out good.zip").expect(1).err())
        .contains("--replace");
    operator.ok("backup --home home --out good.zip --replace");
    assertThat(operator.run("restore --home home good.zip").expect(1).err())
        .contains("is not empty");
    assertThat(operator.run("evidence verify good.zip").expect(1).err()).contains("is a backup");
    byte[] whole = Files.readAllBytes(operator.path("good.zip"));
    Files.write(operator.path("cut.zip"), Arrays.copyOf(whole, whole.length / 2));
    assertThat(operator.run("restore --home copy cut.zip").expect(1).err())
        .contains("cut.zip is not a whole backup");
  }
}
