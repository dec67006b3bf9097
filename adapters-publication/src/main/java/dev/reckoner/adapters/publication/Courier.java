package dev.reckoner.adapters.publication;

import dev.reckoner.adapters.publication.format.Parcel;
import dev.reckoner.adapters.publication.transport.Transport;
import dev.reckoner.domain.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/**
 * Gives each attempt a deadline, which even a hung disk cannot outlast. It has one thread, so an
 * attempt that was given up never overtakes a later one, and the caller is never interrupted.
 */
final class Courier implements AutoCloseable {
  private final Transport transport;
  private final Duration deadline;
  private final ThreadPoolExecutor worker;

  Courier(String channel, Transport transport, Duration deadline) {
    this.transport = transport;
    this.deadline = deadline;
    worker =
        new ThreadPoolExecutor(
            0,
            1,
            30,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> {
              Thread thread = new Thread(task, "channel-" + channel);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Throws a {@link Refusal} if trying again would not help, else {@link UncheckedIOException}. */
  void send(Parcel parcel) {
    Future<?> attempt =
        worker.submit(
            () -> {
              transport.send(parcel);
              return parcel;
            });
    try {
      attempt.get(deadline.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Refusal refusal) {
        throw refusal;
      }
      throw failure(describe(Objects.requireNonNullElse(e.getCause(), e)), e);
    } catch (TimeoutException e) {
      throw failure(
          "not done within the deadline of "
              + deadline.toMillis()
              + " ms; check the receiver, or raise 'deadline'",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusal.of(Refusal.Kind.UNAVAILABLE, "the delivery was interrupted", e);
    } finally {
      attempt.cancel(true);
      worker.purge();
    }
  }

  @Override
  public void close() {
    worker.shutdown();
    transport.close();
  }

  private static UncheckedIOException failure(String reason, Exception cause) {
    return new UncheckedIOException(reason, new IOException(cause));
  }

  /** Libraries tend to put the telling part in a cause, or in the name of its class. */
  private static String describe(Throwable failure) {
    StringJoiner text = new StringJoiner(": ");
    Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(5)
        .forEach(
            cause -> {
              String kind =
                  cause
                      .getClass()
                      .getSimpleName()
                      .replace("Exception", "")
                      .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                      .toLowerCase(Locale.ROOT);
              String message = cause.getMessage();
              String part =
                  message == null
                      ? kind
                      : cause instanceof FileSystemException
                          ? message + " (" + kind + ")"
                          : message;
              if (!text.toString().contains(part)) {
                text.add(part);
              }
            });
    return text.toString().replaceAll("\\s+", " ").strip();
  }
}
