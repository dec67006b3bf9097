package dev.reckoner.domain.edition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One edition's digests on record: a line for each world, with its name, inputs and levels. */
record DigestFile(Path folder, int edition) {
  static final String WRITE = "write-edition";

  /** Fails if the file is there already. */
  void create(Map<String, Digest> digests) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "# Edition " + edition + ": world, inputs, levels. Never edit; see EditionsTest.\n");
    digests.forEach(
        (world, digest) ->
            text.append(world + " " + digest.inputs() + " " + digest.levels() + "\n"));
    Files.writeString(path(), text, StandardOpenOption.CREATE_NEW);
  }

  /** Each way in which some digests depart from the record, with what to do about it. */
  List<String> objectionsTo(Map<String, Digest> digests) throws IOException {
    if (!Files.exists(path())) {
      return List.of(
          "Edition "
              + edition
              + " has no digests in "
              + path()
              + ". If it was ever released, restore the file. If it is new, write it once its"
              + " formulas are final, and commit it: mvn -Dquick -pl domain test"
              + " -Dtest=EditionsTest -D"
              + WRITE
              + "="
              + edition);
    }
    Map<String, Digest> recorded = read();
    Set<String> worlds = new TreeSet<>(recorded.keySet());
    worlds.addAll(digests.keySet());
    List<String> otherInputs = new ArrayList<>();
    List<String> otherLevels = new ArrayList<>();
    for (String world : worlds) {
      Digest then = recorded.get(world);
      Digest now = digests.get(world);
      if (then == null || now == null || !then.inputs().equals(now.inputs())) {
        otherInputs.add(world);
      } else if (!then.levels().equals(now.levels())) {
        otherLevels.add(world);
      }
    }
    List<String> objections = new ArrayList<>();
    if (!otherInputs.isEmpty()) {
      objections.add(
          "The worlds' inputs changed: "
              + otherInputs
              + " are not what edition "
              + edition
              + " was recorded with, so their levels say nothing of its formulas. Put them back;"
              + " FrozenWorlds says how to add others.");
    }
    if (!otherLevels.isEmpty()) {
      objections.add(
          "A formula changed: from the same inputs, edition "
              + edition
              + " gives other levels, flags or waits in "
              + otherLevels
              + ". Published levels would no longer replay. Undo the change, or add an Edition and"
              + " a Correction and keep the old behaviour for the earlier editions; see"
              + " docs/architecture.md. Do not edit "
              + path()
              + ".");
    }
    return objections;
  }

  private Map<String, Digest> read() throws IOException {
    return Files.readAllLines(path()).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" ", -1))
        .collect(Collectors.toMap(words -> words[0], words -> new Digest(words[1], words[2])));
  }

  private Path path() {
    return folder.resolve(edition + ".txt");
  }
}
