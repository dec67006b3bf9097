package dev.reckoner.bootstrap.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.application.delivery.Channel;
import dev.reckoner.application.intake.Source;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.domain.Refusal;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationTest {
  @TempDir Path home;

  private Configuration read(byte[] content) {
    return Configuration.of(
        new SourceFile("reckoner.yaml", content),
        new Home(home),
        Map.of(),
        new SimpleMeterRegistry());
  }

  @Test
  void theExampleInTheArchiveIsValid() throws IOException {
    Configuration example = read(Files.readAllBytes(Path.of("src/dist/config/reckoner.yaml")));
    assertThat(example.sources())
        .extracting(Source::name)
        .containsExactly("inbox", "fed-funds", "euro", "bills");
    assertThat(example.channels()).extracting(Channel::name).containsExactly("folder", "operators");
  }

  @Test
  void aNewInstallationHasNoSource() {
    assertThat(read(Configuration.initial().content()).sources()).isEmpty();
  }

  @Test
  void everyErrorIsReportedAtOnceByLine() {
    String file =
        """
        chanels: []
        server:
          port: many
        database:
          url: jdbc:postgresql://localhost/reckoner
          password: hunter2
        """;
    assertThatThrownBy(() -> read(file.getBytes(UTF_8)))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(
            "reckoner.yaml:1: unknown key 'chanels'",
            "reckoner.yaml:3: port",
            "reckoner.yaml:6: password")
        .hasMessageNotContaining("hunter2");
  }
}
