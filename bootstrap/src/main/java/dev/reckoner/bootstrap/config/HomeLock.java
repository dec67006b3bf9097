package dev.reckoner.bootstrap.config;

import dev.reckoner.domain.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** The operating system's lock on a home. It goes with the process, however that ends. */
public final class HomeLock implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(50);

  // Closing any channel on a file drops the whole process's lock, so a second one is never opened.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private HomeLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Empty if another command has it. */
  public static Optional<HomeLock> tryTake(Home home) {
    Path file = home.lock().toAbsolutePath().normalize();
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    HomeLock taken = null;
    try {
      Files.createDirectories(home.directory());
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      FileLock lock = channel.tryLock();
      if (lock == null) {
        channel.close();
      } else {
        taken = new HomeLock(file, channel);
        // Left by an agent that was killed. Its port may be a stranger's by now.
        Files.deleteIfExists(home.agentAddress());
      }
      return Optional.ofNullable(taken);
    } catch (IOException e) {
      throw home.unwritable(e);
    } finally {
      if (taken == null) {
        HELD.remove(file);
      }
    }
  }

  /** Waits its turn, and tells the number of each pause before it makes it. */
  public static HomeLock take(Home home, Duration patience, LongConsumer onWait) {
    for (long turn = 0; turn <= patience.dividedBy(PAUSE); turn++) {
      Optional<HomeLock> lock = tryTake(home);
      if (lock.isPresent()) {
        return lock.get();
      }
      onWait.accept(turn);
      LockSupport.parkNanos(PAUSE.toNanos());
    }
    throw Refusal.of(
        Refusal.Kind.CONFLICT,
        "another command has been using "
            + home.directory()
            + " for "
            + patience.toSeconds()
            + " s; try again when it has finished");
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(file);
    }
  }
}
