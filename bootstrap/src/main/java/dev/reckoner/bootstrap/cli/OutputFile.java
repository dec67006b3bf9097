package dev.reckoner.bootstrap.cli;

import dev.reckoner.domain.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a command's result to a file, which appears only once it is whole. */
public final class OutputFile {
  /** What goes into it. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  public static void write(Path file, Content content) throws IOException {
    if (Files.isDirectory(file)) {
      throw Refusal.of(file + " is a folder; name a file to write");
    }
    // A device or a pipe, such as /dev/stdout, cannot be renamed into place.
    boolean direct =
        Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file));
    Path part = direct ? file : file.resolveSibling(file.getFileName() + ".part");
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part), 1 << 16)) {
        content.writeTo(out);
      }
      if (!direct) {
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (NoSuchFileException e) {
      throw Refusal.of(
          Refusal.Kind.NOT_FOUND,
          "cannot write " + file + ", as its folder does not exist; create it first",
          e);
    } finally {
      if (!direct) {
        Files.deleteIfExists(part);
      }
    }
  }
}
