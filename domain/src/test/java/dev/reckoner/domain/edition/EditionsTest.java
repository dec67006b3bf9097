package dev.reckoner.domain.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Changing a formula without adding an edition fails here. To record a new edition N, run {@code
 * mvn -Dquick -pl domain test -Dtest=EditionsTest -Dwrite-edition=N}, which overwrites nothing.
 */
class EditionsTest {
  private static final Path FOLDER = Path.of("src", "test", "resources", "editions");

  @BeforeAll
  static void recordANewEditionIfAsked() throws IOException {
    String number = System.getProperty(DigestFile.WRITE);
    if (number != null) {
      Edition edition = Edition.of(Integer.parseInt(number));
      new DigestFile(FOLDER, edition.number()).create(digests(edition));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anEditionGivesWhatItAlwaysGave(Edition edition) throws IOException {
    List<String> objections =
        new DigestFile(FOLDER, edition.number()).objectionsTo(digests(edition));

    assertThat(objections).withFailMessage(() -> String.join("\n", objections)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FIRST")
  void someWorldShowsWhatAnEditionCorrects(Edition edition) {
    Edition before = Edition.of(edition.number() - 1);

    assertThat(
            FrozenWorlds.of(edition).values().stream()
                .map(Supplier::get)
                .anyMatch(world -> !Digest.of(world, edition).equals(Digest.of(world, before))))
        .withFailMessage(
            "No world tells edition %d from the one before, so nothing guards its correction. Add"
                + " one to FrozenWorlds.",
            edition.number())
        .isTrue();
  }

  @Test
  void noRecordedEditionIsRemoved() {
    assertThat(FOLDER.resolve((Edition.NEWEST.number() + 1) + ".txt")).doesNotExist();
  }

  private static Map<String, Digest> digests(Edition edition) {
    Map<String, Digest> digests = new LinkedHashMap<>();
    FrozenWorlds.of(edition)
        .forEach((name, world) -> digests.put(name, Digest.of(world.get(), edition)));
    return digests;
  }
}
