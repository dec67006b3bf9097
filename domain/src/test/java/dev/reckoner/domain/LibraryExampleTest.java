package dev.reckoner.domain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example in the docs, compiled and run as a user would, with nothing but this module. */
class LibraryExampleTest {
  @Test
  void theExamplePrintsWhatTheDocsSay(@TempDir Path scratch) throws Exception {
    String page = Files.readString(Path.of("../docs/library.md"));
    Path source = Files.writeString(scratch.resolve("Example.java"), block(page, "java"));
    Path domain =
        Path.of(Refusal.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path errors = scratch.resolve("errors.txt");

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                domain.toString(),
                source.toString())
            .redirectError(errors.toFile())
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), UTF_8);

    assertThat(java.waitFor()).as(Files.readString(errors)).isZero();
    assertThat(printed).isEqualToNormalizingNewlines(block(page, "text"));
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }
}
