package dev.reckoner.bootstrap.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.audit.Kinds;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.cli.SignIn;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens what earlier versions wrote. Each folder of src/test/resources/stored is kept for ever, and
 * never changed; a version that changes a format or adds a kind of entry adds its own, with
 * -Dstored=FOLDER.
 */
class CompatibilityTest {

  @TempDir Path directory;

  static List<Stored> versions() throws IOException {
    return Stored.all();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void opensItsStoreWholeAndGoesOn(Stored version) throws IOException {
    Operator operator = new Operator(directory);
    version.unpack(operator, "home");
    // A command that writes comes first, as it migrates the store.
    Story story = new Story(operator, "home").at("2024-02-14T18:00");
    story.give("run");
    assertThat(operator.ok("verify --home home --head " + version.head()).err()).isEmpty();
    assertThat(story.give("levels --format csv").rows().stream().map(Stored::dateIndexAndLevel))
        .containsExactlyElementsOf(version.levels());
    story.day("2024-02-14", "2024-02-14");
    operator.ok("verify --home home");
  }

  @ParameterizedTest
  @MethodSource("versions")
  void restoresItsBackup(Stored version) throws IOException {
    assertThat(
            ToldStory.head(
                new Operator(directory).ok("restore --home home", version.backup().toString())))
        .isEqualTo(version.head());
  }

  @ParameterizedTest
  @MethodSource("versions")
  void verifiesItsEvidence(Stored version) throws IOException {
    // The first release could make no pack of that one.
    assertThat(version.packs().isEmpty()).isEqualTo(version.equals(Stored.named("1-unverified")));
    for (Path pack : version.packs()) {
      assertThat(ToldStory.head(new Operator(directory).ok("evidence verify", pack.toString())))
          .isEqualTo(version.head());
    }
  }

  @Test
  void everyKindOfEntryIsKnownAndStored()
      throws IOException, ReflectiveOperationException, URISyntaxException {
    Set<String> declared = new TreeSet<>();
    for (String name : applicationClasses()) {
      for (Field field :
          Class.forName(name, false, Kinds.class.getClassLoader()).getDeclaredFields()) {
        if (field.getType() == Kind.class && Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          declared.add(((Kind<?>) field.get(null)).name());
        }
      }
    }
    assertThat(Kinds.ALL)
        .as("Kinds.ALL, which verify decodes and restore accepts")
        .extracting(Kind::name)
        .containsExactlyInAnyOrderElementsOf(declared);

    Set<String> stored = new TreeSet<>();
    for (Stored version : versions()) {
      Pattern.compile("\"kind\":\"([^\"]+)")
          .matcher(Zips.read(version.backup()).get("ledger.jsonl"))
          .results()
          .forEach(kind -> stored.add(kind.group(1)));
    }
    assertThat(stored)
        .as("the stored kinds; add a new one to Story.tellTheRest, and store it with -Dstored")
        .isEqualTo(declared);
  }

  @Test
  @EnabledIfSystemProperty(
      named = "stored",
      matches = ".+",
      disabledReason = "only -Dstored=FOLDER writes new fixtures")
  void storeWhatThisVersionWrites() throws IOException {
    Operator operator =
        new Operator(directory).with(SignIn.NEW_PASSWORD, UUID.randomUUID().toString());
    Story story = new Story(operator, "home").tell().tellTheRest();
    Path version =
        Files.createDirectory(Stored.ALL.resolve(System.getProperty("stored"))).toAbsolutePath();
    Files.writeString(
        version.resolve("head.txt"),
        ToldStory.head(story.give("backup --out", version.resolve("backup.zip").toString()))
            + "\n");
    Files.write(
        version.resolve("levels.csv"),
        story.give("levels --format csv").rows().stream().map(Stored::dateIndexAndLevel).toList());
    for (String index : List.of("PAIR-TR", "OTHER", "TAKEN")) {
      story.give(
          "evidence --from 2024-02-01 --to 2024-02-13 --index " + index + " --out",
          version.resolve("evidence-" + index + ".zip").toString());
    }
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(version.resolve("ledger.mv.db.gz")))) {
      Files.copy(operator.path("home/store/ledger.mv.db"), out);
    }
  }

  private static List<String> applicationClasses() throws IOException, URISyntaxException {
    Path classes = Path.of(Kinds.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem jar = Files.isDirectory(classes) ? null : FileSystems.newFileSystem(classes)) {
      Path root = jar == null ? classes : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        return files
            .map(file -> root.relativize(file).toString())
            .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
            .map(name -> name.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
            .toList();
      }
    }
  }
}
