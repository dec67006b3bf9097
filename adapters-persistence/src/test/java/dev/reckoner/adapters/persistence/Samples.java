package dev.reckoner.adapters.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Row;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.application.port.setting.Secret;
import dev.reckoner.domain.Refusal;
import dev.reckoner.testing.Postgres;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Made-up commits and rows, and ways to open a store for them. */
final class Samples {
  static final Instant START = Instant.parse("2024-03-01T21:00:00.123Z");
  static final LocalDate DAY = LocalDate.of(2024, 3, 1);
  static final Consumer<Store> NO_MIGRATION =
      store -> {
        throw new AssertionError("no migration is due");
      };

  private Samples() {}

  static Commit commit(long number) {
    return commit(number, "operator");
  }

  static Commit commit(long number, String actor) {
    return new Commit(
        number,
        START.plusSeconds(number),
        actor,
        "load",
        "test",
        "request-" + number,
        "digest",
        "hash-" + (number - 1),
        "hash-" + number);
  }

  static Row row(long commit, int position, byte[] body) {
    return new Row(commit, position, "price", "S" + position, DAY, DAY, body);
  }

  static List<Row> rows(long commit, int count, int size) {
    return IntStream.range(0, count)
        .mapToObj(i -> row(commit, i, bytes(commit + i, size)))
        .toList();
  }

  static byte[] bytes(long seed, int size) {
    byte[] bytes = new byte[size];
    new SplittableRandom(seed).nextBytes(bytes);
    return bytes;
  }

  static long head(Store store) {
    return store.head().map(Commit::number).orElse(0L);
  }

  static Login login(String role, String password) {
    return new Login(role, Secret.parse("env:PASSWORD", Path.of(""), Map.of("PASSWORD", password)));
  }

  static Stores postgres(String url) {
    return Stores.postgres(
        url, login(Postgres.AGENT, Postgres.PASSWORD), login(Postgres.OWNER, Postgres.PASSWORD));
  }

  /** Asserts a refusal of some kind, and goes on to its message. */
  static AbstractStringAssert<?> refused(Refusal.Kind kind, ThrowingCallable call) {
    Refusal refusal = catchThrowableOfType(Refusal.class, call);
    assertThat(refusal).as("a refusal").isNotNull();
    assertThat(refusal.kind()).as(refusal.getMessage()).isEqualTo(kind);
    return assertThat(refusal.getMessage());
  }
}
