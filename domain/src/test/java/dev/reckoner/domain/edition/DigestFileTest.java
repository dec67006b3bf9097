package dev.reckoner.domain.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DigestFileTest {
  private static final Digest DIGEST = new Digest("in", "out");

  @TempDir Path folder;
  private DigestFile file;

  @BeforeEach
  void recordOneWorld() throws IOException {
    file = new DigestFile(folder, 1);
    file.create(Map.of("one", DIGEST));
  }

  @Test
  void otherLevelsFromTheSameInputsCallForAnEdition() throws IOException {
    assertThat(file.objectionsTo(Map.of("one", new Digest("in", "other"))))
        .singleElement()
        .asString()
        .contains("A formula changed", "[one]", "add an Edition", "docs/architecture.md");
  }

  @Test
  void aWorldThatIsChangedAddedOrDroppedIsNotBlamedOnAFormula() throws IOException {
    for (Map<String, Digest> digests :
        List.of(
            Map.of("one", new Digest("other", "other")),
            Map.of("one", DIGEST, "two", DIGEST),
            Map.<String, Digest>of())) {
      assertThat(file.objectionsTo(digests))
          .singleElement()
          .asString()
          .startsWith("The worlds' inputs changed");
    }
  }

  @Test
  void anEditionWithNoFileIsToldHowToWriteIt() throws IOException {
    assertThat(new DigestFile(folder, 2).objectionsTo(Map.of("one", DIGEST)))
        .singleElement()
        .asString()
        .endsWith("-Dtest=EditionsTest -Dwrite-edition=2");
  }

  @Test
  void aRecordIsNeverOverwritten() throws IOException {
    assertThatThrownBy(() -> file.create(Map.of("one", new Digest("in", "other"))))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(file.objectionsTo(Map.of("one", DIGEST))).isEmpty();
  }
}
