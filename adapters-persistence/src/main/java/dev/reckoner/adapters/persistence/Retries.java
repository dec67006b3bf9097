package dev.reckoner.adapters.persistence;

import io.github.resilience4j.retry.Retry;
import io.github.resilience4j.retry.RetryConfig;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jooq.exception.DataAccessException;

/** Repeats work while the server is away, for a bounded time. */
final class Retries {
  private static final Duration PAUSE = Duration.ofMillis(200);
  private static final int MOST_ATTEMPTS = 200;
  // Shutting down, crashed, starting up, idle too long, too many connections.
  private static final Set<String> PASSING =
      Set.of("57P01", "57P02", "57P03", "57P05", "25P03", "53300");

  private Retries() {}

  /** The policy is built at the first failure, so that a sound start never loads it. */
  static <T> T within(Duration patience, Supplier<T> work) {
    Retry.AsyncContext<T> attempts = null;
    while (true) {
      try {
        return work.get();
      } catch (DataAccessException e) {
        if (attempts == null) {
          attempts = policy(patience).asyncContext();
        }
        long millis = attempts.onError(e);
        if (millis < 0) {
          throw e;
        }
        pause(Duration.ofMillis(millis));
      }
    }
  }

  /** The time is counted from the first failure, as the work itself may be long. */
  private static Retry policy(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    return Retry.of(
        "store",
        RetryConfig.custom()
            .maxAttempts(MOST_ATTEMPTS)
            .waitDuration(PAUSE)
            .retryOnException(
                failure ->
                    failure instanceof DataAccessException e
                        && mayPass(e)
                        && System.nanoTime() - deadline < 0)
            .build());
  }

  /** The library's own pause gives up at an interrupt, which would leave a commit in doubt. */
  private static void pause(Duration pause) {
    boolean interrupted = Thread.interrupted();
    LockSupport.parkNanos(pause.toNanos());
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  static boolean mayPass(Exception failure) {
    String state = Failures.state(failure);
    return state.startsWith("08")
        || PASSING.contains(state)
        || (state.isEmpty() && failure.getCause() instanceof SQLTransientConnectionException);
  }
}
