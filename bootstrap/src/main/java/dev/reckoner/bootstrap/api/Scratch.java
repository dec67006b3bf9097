package dev.reckoner.bootstrap.api;

import dev.reckoner.domain.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Temporary files, which only their owner can read. */
final class Scratch {
  /** Work on a new, empty file. */
  @FunctionalInterface
  interface Work<T> {
    T on(Path file) throws IOException;
  }

  private Scratch() {}

  /** The file is deleted afterwards. */
  static <T> T use(Work<T> work) {
    return handOver(
        file -> {
          T result = work.on(file);
          Files.delete(file);
          return result;
        });
  }

  /** The file is deleted only if the work fails. */
  static <T> T handOver(Work<T> work) {
    try {
      Path file = Files.createTempFile("reckoner", ".zip");
      boolean done = false;
      try {
        T result = work.on(file);
        done = true;
        return result;
      } finally {
        if (!done) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          "the agent cannot write a temporary file; check the free space in its temporary folder",
          e);
    }
  }
}
