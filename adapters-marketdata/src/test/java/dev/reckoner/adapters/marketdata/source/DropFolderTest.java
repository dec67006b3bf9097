package dev.reckoner.adapters.marketdata.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.application.intake.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DropFolderTest {
  private final Desk desk = new Desk();
  private Path inbox;
  @TempDir Path home;

  @BeforeEach
  void makeInbox() throws IOException {
    inbox = Files.createDirectory(home.resolve("inbox"));
  }

  @Test
  void takesFilesOldestFirstAndFilesThemAway() throws IOException {
    Files.setLastModifiedTime(drop("z.csv", "old"), FileTime.fromMillis(0));
    drop("bad.csv", "new");
    for (String temporary : List.of(".a.csv", "a.csv.part", "a.TMP", "~$a.xlsx")) {
      drop(temporary, "half");
    }
    Files.createSymbolicLink(
        inbox.resolve("link.csv"), Files.writeString(home.resolve("private"), "private"));
    Source source = folder("");

    desk.fetch(source);
    desk.fetch(source);

    assertThat(desk.names).containsExactly("z.csv", "bad.csv");
    assertThat(inbox.resolve("done/z.csv")).hasContent("old");
    assertThat(inbox.resolve("refused/bad.csv")).hasContent("new");
  }

  @Test
  void aNameUsedAgainLosesNoEarlierFile() throws IOException {
    for (String content : List.of("1", "2", "3")) {
      Files.setLastModifiedTime(drop("a.csv", content), FileTime.fromMillis(0));
      desk.fetch(folder(""));
    }

    assertThat(inbox.resolve("done/a.csv")).hasContent("1");
    assertThat(inbox.resolve("done/19700101T000000Z-2-a.csv")).hasContent("3");
  }

  @Test
  void aFileStaysUntilTheReceiverReturns() throws IOException {
    Path file = drop("a.csv", "1");

    assertThatThrownBy(
            () ->
                folder("")
                    .fetch(
                        Desk.TODAY,
                        (given, options) -> {
                          throw new IllegalStateException("the store is down");
                        }))
        .hasMessage("the store is down");

    assertThat(file).exists();
  }

  @Test
  void aFileReplacedWhileItIsReceivedIsReadAgain() throws IOException {
    drop("a.csv", "first");
    Source source = folder("");

    source.fetch(Desk.TODAY, (given, options) -> drop("a.csv", "corrected") != null);
    desk.fetch(source);

    assertThat(desk.contents).containsExactly("corrected");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aStalledWriterIsWaitedForHoweverOldItsFileLooks() throws IOException {
    try (OutputStream writer = Files.newOutputStream(inbox.resolve("a.csv"))) {
      writer.write("101.".getBytes(UTF_8));
      Files.setLastModifiedTime(inbox.resolve("a.csv"), FileTime.fromMillis(0));
      desk.fetch(folder(""));
      writer.write("25".getBytes(UTF_8));
    }
    try (InputStream reader = Files.newInputStream(inbox.resolve("a.csv"))) {
      desk.fetch(folder(""));
      assertThat(desk.contents)
          .containsExactly(new String(reader.readAllBytes(), UTF_8))
          .containsExactly("101.25");
    }
  }

  @Test
  void aReadyMarkerIsAwaitedAndThenRemoved() throws IOException {
    drop("a.csv", "1");
    drop("b.csv", "2");
    drop("notes.txt", "3");
    drop("notes.txt.ok", "");
    Path marker = drop("b.csv.ok", "");

    desk.fetch(folder("ready-suffix: .ok\nfiles: '*.CSV'"));

    assertThat(desk.names).containsExactly("b.csv");
    assertThat(marker).doesNotExist();
  }

  @Test
  void aFileOverTheLimitStaysAndHoldsUpNoOther() {
    Path large = drop("a.csv", "1".repeat(1_001));
    drop("b.csv", "2");

    desk.assertUnavailable(folder("size-limit: 1KB"), "a.csv: larger than the limit");

    assertThat(desk.names).containsExactly("b.csv");
    assertThat(large).exists();
  }

  @Test
  void aShareThatIsNotThereIsReported() {
    desk.assertUnavailable(
        desk.source(home, "type: folder\npath: share/inbox"), "share/inbox (no such file)");
  }

  private Path drop(String name, String content) {
    try {
      return Files.writeString(inbox.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Source folder(String settings) {
    return desk.source(home, "type: folder\npath: inbox\nsettle: 1ms\n" + settings);
  }
}
