package dev.reckoner.adapters.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.time.Duration;
import org.jooq.exception.DataAccessException;
import org.junit.jupiter.api.Test;

class RetriesTest {
  private static final String STARTING_UP = "57P03";
  private static final String NO_SUCH_TABLE = "42P01";

  private int attempts;

  @Test
  void goesOnThroughAnInterruptAndKeepsIt() {
    Thread.currentThread().interrupt();
    try {
      assertThat(Retries.within(Duration.ofHours(1), () -> failTwice(STARTING_UP))).isEqualTo(3);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aLastingFailureIsNotTriedAgain() {
    assertThatThrownBy(() -> Retries.within(Duration.ofHours(1), () -> failTwice(NO_SUCH_TABLE)))
        .hasMessage("attempt 1");
  }

  @Test
  void givesUpOnceItsPatienceIsSpent() {
    assertThatThrownBy(() -> Retries.within(Duration.ZERO, () -> failTwice(STARTING_UP)))
        .hasMessage("attempt 1");
  }

  private int failTwice(String state) {
    if (++attempts <= 2) {
      throw new DataAccessException("attempt " + attempts, new SQLException("no", state));
    }
    return attempts;
  }
}
