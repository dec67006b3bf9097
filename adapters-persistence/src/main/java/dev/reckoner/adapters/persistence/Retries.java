package dev.reckoner.adapters.persistence;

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

  /** The time is counted from the first failure, as the work itself may be long. */
  static <T> T within(Duration patience, Supplier<T> work) {
    long deadline = 0;
    for (int attempt = 1; ; attempt++) {
      try {
        return work.get();
      } catch (DataAccessException e) {
        if (attempt == 1) {
          deadline = System.nanoTime() + patience.toNanos();
        }
        if (!mayPass(e) || attempt == MOST_ATTEMPTS || System.nanoTime() - deadline >= 0) {
          throw e;
        }
        boolean interrupted = Thread.interrupted();
        LockSupport.parkNanos(PAUSE.toNanos());
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  static boolean mayPass(Exception failure) {
    String state = Failures.state(failure);
    return state.startsWith("08")
        || PASSING.contains(state)
        || (state.isEmpty() && failure.getCause() instanceof SQLTransientConnectionException);
  }
}
