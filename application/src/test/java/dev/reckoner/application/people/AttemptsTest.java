package dev.reckoner.application.people;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AttemptsTest {
  @Test
  void fiveFailuresPauseOneNameForAMinute() {
    Attempts attempts = new Attempts();
    IntStream.range(0, 4).forEach(i -> attempts.begin("agent-1", Instant.EPOCH));
    attempts.succeeded("agent-1");
    IntStream.range(0, 5).forEach(i -> attempts.begin("agent-1", Instant.EPOCH));
    attempts.begin("agent-2", Instant.EPOCH);
    assertThatThrownBy(() -> attempts.begin("agent-1", Instant.ofEpochSecond(59)))
        .hasMessageContaining("too many");
    attempts.begin("agent-1", Instant.ofEpochSecond(60));
  }
}
