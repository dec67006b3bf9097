package dev.reckoner.adapters.persistence;

import static dev.reckoner.adapters.persistence.Samples.NO_MIGRATION;
import static dev.reckoner.adapters.persistence.Samples.commit;
import static dev.reckoner.adapters.persistence.Samples.head;
import static dev.reckoner.adapters.persistence.Samples.refused;
import static dev.reckoner.adapters.persistence.Samples.rows;
import static dev.reckoner.domain.Refusal.Kind.INVALID;
import static dev.reckoner.domain.Refusal.Kind.UNAVAILABLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.ledger.Row;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class H2HardshipTest {
  @TempDir Path directory;
  private Path file;
  private Stores stores;

  @BeforeEach
  void create() {
    file = directory.resolve("ledger.mv.db");
    stores = Stores.h2(directory);
    try (Store store = stores.create()) {
      store.append(commit(1), ChildMain.rowsOf(1));
    }
  }

  @Test
  void readingAndRefusingANewerStoreWriteNothing() throws IOException {
    Map<Path, String> before = contents();
    try (Store store = stores.openToRead()) {
      assertThat(store.rowsOf(1, 1)).hasSize(20);
    }
    Stores earlier = stores.at(new Schema(Schema.CURRENT.version() - 1, List.of()));
    refused(UNAVAILABLE, () -> earlier.open(NO_MIGRATION)).contains("newer version");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void theStatedVersionIsThatOfTheLastMigration() {
    assertThat(new H2Site(directory).version()).isEqualTo(Schema.CURRENT.version());
  }

  @Test
  void aCurrentStoreStartsWithoutFlyway(@TempDir Path elsewhere) throws IOException {
    Path loaded = elsewhere.resolve("classes.log");
    try (Child child =
        new Child(
            List.of(),
            List.of("-Xlog:class+load:file=" + loaded),
            "append",
            directory.toString(),
            "1")) {
      assertThat(child.rest()).containsExactly("2");
    }
    String classes = Files.readString(loaded);
    assertThat(classes.contains(" org.jooq.")).isTrue();
    assertThat(classes.contains(" org.flywaydb.")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"emptied", "cut short", "overwritten", "stale"})
  void aDamagedFileIsRefusedAndLeftAsItIs(String damage) throws IOException {
    byte[] stale = Files.readAllBytes(file);
    try (Store store = stores.open(NO_MIGRATION)) {
      store.append(commit(2), rows(2, 100, 5000));
    }
    byte[] whole = Files.readAllBytes(file);
    Files.write(
        file,
        switch (damage) {
          case "emptied" -> new byte[0];
          case "cut short" -> Arrays.copyOf(whole, whole.length / 2);
          case "overwritten" -> Samples.bytes(1, whole.length);
          default -> stale;
        });
    Map<Path, String> before = contents();
    refused(UNAVAILABLE, stores::openToRead)
        .contains(file.toString(), "damaged", "restore a backup");
    refused(UNAVAILABLE, () -> stores.open(NO_MIGRATION)).contains("damaged");
    refused(UNAVAILABLE, stores::create).contains("damaged");
    assertThat(contents()).isEqualTo(before);

    Files.write(file, whole);
    try (Store store = stores.openToRead()) {
      assertThat(head(store)).isEqualTo(2);
    }
  }

  @Test
  void aDeletedFileIsNotMadeAfresh() throws IOException {
    Files.delete(file);
    refused(UNAVAILABLE, () -> stores.open(NO_MIGRATION)).contains("is missing");
    refused(UNAVAILABLE, stores::create).contains("is missing");
    assertThat(file).doesNotExist();
  }

  @Test
  void aPathCannotCarrySettings() {
    refused(INVALID, () -> Stores.h2(directory.resolve("a;WRITE_DELAY=500")))
        .contains("choose a path");
  }

  @Test
  void aSecondProcessIsRefused() throws IOException {
    try (Store store = stores.open(NO_MIGRATION);
        Child child = new Child("append", directory.toString(), "1")) {
      assertThat(child.line()).startsWith("UNAVAILABLE").contains("in use by another process");
      store.append(commit(2), List.of());
    }
  }

  @Test
  void aReadOnlyStoreIsRefusedForWriting() throws IOException {
    // Root is bound by permissions only once it gives up its right to override them.
    List<String> wrapper =
        Needs.isRoot()
            ? List.of(
                Needs.program("setpriv").toString(),
                "--bounding-set=-dac_override",
                "--inh-caps=-dac_override")
            : List.of();
    Needs.that(
        file.getFileSystem().supportedFileAttributeViews().contains("posix"), "POSIX permissions");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    Map<Path, String> before = contents();
    try (Child child = new Child(wrapper, List.of(), "append", directory.toString(), "1")) {
      assertThat(child.line()).startsWith("UNAVAILABLE").contains("is read-only");
    }
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aFileThatCannotGrowRefusesTheCommitAndKeepsTheRest() throws IOException {
    List<String> limited =
        List.of(Needs.program("sh").toString(), "-c", "ulimit -f 4000; exec \"$@\"", "sh");
    try (Child child = new Child(limited, List.of(), "overfill", directory.toString())) {
      assertThat(child.line()).startsWith("UNAVAILABLE cannot write").contains("not full");
      assertThat(child.rest()).containsExactly("2");
    }
    assertWholeUpTo(2);
    try (Store store = stores.open(NO_MIGRATION)) {
      store.append(commit(3), ChildMain.rowsOf(3));
    }
    assertWholeUpTo(3);
  }

  @Test
  void nothingAcknowledgedIsLostToAKill() throws Exception {
    Random random = new Random(11);
    for (int round = 0; round < Integer.getInteger("kills", 3); round++) {
      try (Child child = new Child("append", directory.toString(), "1000")) {
        String first = child.line();
        Thread.sleep(random.nextInt(250));
        child.kill();
        assertWholeUpTo(
            Long.parseLong(child.rest().stream().reduce(first, (earlier, later) -> later)));
      }
    }
  }

  private void assertWholeUpTo(long acknowledged) {
    try (Store store = stores.openToRead()) {
      long head = head(store);
      assertThat(head).isBetween(acknowledged, acknowledged + 1);
      assertThat(store.commits(1, head)).hasSize((int) head);
      assertThat(store.rowsOf(head + 1, Long.MAX_VALUE)).isEmpty();
      for (long number = Math.max(1, head - 9); number <= head; number++) {
        assertThat(
                Arrays.deepEquals(
                    bodies(store.rowsOf(number, number)), bodies(ChildMain.rowsOf(number))))
            .as("commit %d", number)
            .isTrue();
      }
    }
  }

  private static Object[] bodies(List<Row> rows) {
    return rows.stream().map(Row::body).toArray();
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(directory)) {
      for (Path each : files.toList()) {
        contents.put(
            each,
            Files.getLastModifiedTime(each)
                + " "
                + UUID.nameUUIDFromBytes(Files.readAllBytes(each)));
      }
    }
    return contents;
  }
}
