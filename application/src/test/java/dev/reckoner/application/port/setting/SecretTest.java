package dev.reckoner.application.port.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.domain.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretTest {
  @TempDir Path home;

  @Test
  void showsOnlyWhereItIs() {
    Secret secret = Secret.parse("env:KEY", home, Map.of("KEY", "sesame"));
    assertThat(secret.reveal()).isEqualTo("sesame");
    assertThat(secret).hasToString("env:KEY");
  }

  @Test
  void aFileIsReadAfreshEachTime() throws IOException {
    Secret secret = Secret.parse("file:key", home, Map.of());
    assertThatThrownBy(secret::reveal).hasMessageContaining("cannot read the secret");
    Files.writeString(home.resolve("key"), "one\n");
    assertThat(secret.reveal()).isEqualTo("one");
    Files.writeString(home.resolve("key"), "\ufefftwo\r\n");
    assertThat(secret.reveal()).isEqualTo("two");
  }

  @Test
  void aSecretWrittenInPlaceIsNotEchoed() {
    assertThatThrownBy(() -> Secret.parse("sesame", home, Map.of()))
        .isInstanceOf(Refusal.class)
        .hasMessageNotContaining("sesame");
  }
}
