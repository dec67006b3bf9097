package dev.reckoner.application.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockWatchTest {
  private static final Instant LAST = Instant.parse("2024-01-02T23:00:00Z");
  private static final Commit HEAD = new Commit(2, LAST, "", "", "", "", "", "", "");

  private final AtomicLong nanos = new AtomicLong();
  private final ClockWatch watch = new ClockWatch(nanos::get, view -> false);

  @ParameterizedTest
  @CsvSource({"PT-5S,", "PT-6S,BEHIND", "P5D,", "P10D,", "P10DT1S,AHEAD", "P366D,AHEAD"})
  void aNewProcessGoesByTheLastCommit(Duration since, ClockDoubt.Direction doubted) {
    assertThat(at(since)).isEqualTo(Optional.ofNullable(doubted));
  }

  @Test
  void aRunningProcessBelievesAnySilenceThatItHasLivedThrough() {
    assertThat(at(Duration.ZERO)).isEmpty();
    nanos.set(Duration.ofDays(40).toNanos());

    assertThat(at(Duration.ofDays(40))).isEmpty();
  }

  @Test
  void aRunningProcessDoubtsAShortJumpForAsLongAsItLasts() {
    assertThat(at(Duration.ZERO)).isEmpty();
    assertThat(at(Duration.ofHours(2))).contains(ClockDoubt.Direction.AHEAD);

    nanos.set(Duration.ofHours(5).toNanos());
    assertThat(at(Duration.ofHours(7))).contains(ClockDoubt.Direction.AHEAD);
    assertThat(at(Duration.ofHours(5))).isEmpty();
  }

  private Optional<ClockDoubt.Direction> at(Duration since) {
    return watch.doubt(() -> LAST.plus(since), HEAD, null).map(ClockDoubt::direction);
  }
}
