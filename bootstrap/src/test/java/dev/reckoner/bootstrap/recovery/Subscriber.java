package dev.reckoner.bootstrap.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.ledger.View;
import dev.reckoner.bootstrap.wiring.Formats;
import dev.reckoner.domain.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Takes what a folder channel delivers, and sets each level and manifest against the store. */
final class Subscriber {
  private final Path folder;
  final Set<String> received = new TreeSet<>();
  long levels;

  Subscriber(Path folder) {
    this.folder = folder;
  }

  /** Reads even the files of a message that is not complete, and removes those of one that is. */
  void collect(View view) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    for (Path file : below(folder)) {
      Path relative = folder.relativize(file);
      if (relative.getNameCount() == 3 && file.getFileName().toString().matches("\\d+-\\d+")) {
        read(file, view);
      } else if (relative.getNameCount() == 2
          && Files.isDirectory(file)
          && below(file).size() == 1) {
        Files.delete(file);
      }
    }
  }

  private void read(Path message, View view) throws IOException {
    String id = message.getFileName().toString();
    long commit = Long.parseLong(id.substring(0, id.indexOf('-')));
    assertThat(commit).as("the commit of message %s", id).isLessThanOrEqualTo(view.commit());
    for (Path file : below(message)) {
      if (message.relativize(file).toString().matches("levels\\.csv|history/[^.][^/]*\\.csv")) {
        for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
          String[] cells = line.split(",", -1);
          LocalDate date = LocalDate.parse(cells[0]);
          assertThat(Levels.of(view.asOf(commit), cells[1], date, date).values())
              .as("the store's level for '%s' in %s", line, file)
              .extracting(level -> level.value().toPlainString() + " " + Words.of(level.status()))
              .containsExactly(cells[2] + " " + cells[3]);
          levels++;
        }
      }
    }
    Path manifest = message.resolve("manifest.json");
    if (Files.exists(manifest)) {
      assertThat(Formats.anchor(id, Files.readAllBytes(manifest)).hash())
          .isEqualTo(view.header(commit).hash());
      received.add(id);
      for (Path file : below(message)) {
        Files.delete(file);
      }
    }
  }

  /** A folder and all in it, each file before its folder. */
  private static List<Path> below(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
