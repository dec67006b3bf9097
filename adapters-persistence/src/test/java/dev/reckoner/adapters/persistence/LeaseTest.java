package dev.reckoner.adapters.persistence;

import static dev.reckoner.adapters.persistence.Samples.NO_MIGRATION;
import static dev.reckoner.adapters.persistence.Samples.commit;
import static dev.reckoner.adapters.persistence.Samples.head;
import static dev.reckoner.adapters.persistence.Samples.postgres;
import static dev.reckoner.adapters.persistence.Samples.refused;
import static dev.reckoner.adapters.persistence.Samples.rows;
import static dev.reckoner.domain.Refusal.Kind.UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Leadership;
import dev.reckoner.application.ledger.Row;
import dev.reckoner.testing.Needs;
import dev.reckoner.testing.Postgres;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LeaseTest {
  private String url;

  @BeforeEach
  void create() {
    url = Postgres.shared().newDatabase();
    postgres(url).create().close();
  }

  @Test
  void oneLeadsUntilItResignsAndAnyMayAppendPlainly() {
    try (JooqStore first = postgres(url).open(NO_MIGRATION);
        JooqStore second = postgres(url).open(NO_MIGRATION)) {
      Leadership leader = first.leadership("agent-1");
      try (Leadership follower = second.leadership("agent-2")) {
        assertThat(leader.leads()).isTrue();
        assertThat(follower.leads()).isFalse();
        assertThat(follower.leader()).contains("agent-1");
        refused(UNAVAILABLE, () -> follower.fenced().append(commit(1), List.of()))
            .contains("agent-2 does not lead");
        second.append(commit(1), List.of());
        leader.fenced().append(commit(2), List.of());

        leader.close();
        assertThat(leader.leads()).isFalse();
        refused(UNAVAILABLE, () -> leader.fenced().append(commit(3), List.of()));
        await(follower::leads);
        follower.fenced().append(commit(3), List.of());
        assertThat(head(first)).isEqualTo(3);
      }
    }
  }

  @Test
  void aLeaseLostDuringAnAppendStopsItsCommit() {
    // The lease changes hands between the append's first look at it and its commit.
    Postgres.shared()
        .administer(
            url,
            "create function usurp() returns trigger language plpgsql as $$begin update"
                + " leader_lease set holder = 'other'; return null; end$$; create trigger usurp"
                + " after insert on ledger_row execute function usurp()");
    try (JooqStore store = postgres(url).open(NO_MIGRATION);
        Leadership leadership = store.leadership("agent-1")) {
      refused(UNAVAILABLE, () -> leadership.fenced().append(commit(1), rows(1, 1, 1)))
          .contains("does not lead");
      assertThat(store.head()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"KILL", "STOP"})
  void aLeaderStoppedInMidAppendIsReplacedAndCannotWrite(String signal) throws IOException {
    Needs.program("sh");
    try (Child leader = new Child("lead", url);
        JooqStore store = postgres(url).open(NO_MIGRATION)) {
      assertThat(leader.line()).isEqualTo("appending");
      try (Leadership follower = store.leadership("agent-2")) {
        assertThat(follower.leader()).contains("agent-1");
        leader.signal(signal);
        takeOver(follower, 2, signal);
        if (signal.equals("STOP")) {
          leader.signal("CONT");
          leader.proceed();
          String refusal =
              "UNAVAILABLE agent-1 does not lead, so it recorded nothing; the leading agent does"
                  + " this work";
          assertThat(leader.rest()).containsExactly(refusal, "leads: false", refusal);
        }
        assertThat(store.commits(1, 9))
            .extracting(Commit::actor)
            .containsExactly("agent-1", "agent-2");
        assertThat(store.rowsOf(1, 9)).hasSize(1);
      }
    }
  }

  /** The server has no timeout for a message that is half sent, so the follower must end it. */
  @Test
  void aLeaderThatFallsSilentInMidMessageIsReplaced() throws Exception {
    List<Row> rows = List.of(Samples.row(1, 0, "halfway".repeat(100).getBytes(UTF_8)));
    try (Relay relay = new Relay(url, "halfway", Relay.Fault.FALL_SILENT);
        JooqStore first = postgres(relay.url()).open(NO_MIGRATION);
        Leadership leader = first.leadership("agent-1");
        JooqStore second = postgres(url).open(NO_MIGRATION);
        Leadership follower = second.leadership("agent-2")) {
      CompletableFuture<Void> append =
          CompletableFuture.runAsync(() -> leader.fenced().append(commit(1, "agent-1"), rows));
      relay.struck.await();
      takeOver(follower, 1, "silence");
      assertThat(leader.leads()).isFalse();
      relay.recover();
      assertThatThrownBy(append::join).hasMessageContaining("agent-1 does not lead");
      assertThat(second.commits(1, 9)).extracting(Commit::actor).containsExactly("agent-2");
    }
  }

  static void await(BooleanSupplier condition) {
    for (int i = 0; i < 3000 && !condition.getAsBoolean(); i++) {
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  private static void takeOver(Leadership follower, long number, String after) {
    long start = System.nanoTime();
    await(follower::leads);
    follower.fenced().append(commit(number, "agent-2"), rows(number, 1, 1));
    System.out.println(
        "first commit of the new leader after "
            + after
            + ": "
            + Duration.ofNanos(System.nanoTime() - start).toMillis()
            + " ms");
  }
}
