package dev.reckoner.adapters.persistence;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;

/**
 * A note of the last commit acknowledged, kept beside the database.
 *
 * <p>When the end of its file is lost, H2 silently opens an earlier state, whose hash chain is
 * whole. This is how that is noticed. The note may lag or be absent, but is never ahead.
 */
record Witness(Path file) {
  long lastCommit() {
    try {
      return Long.parseLong(Files.readString(file, US_ASCII).strip());
    } catch (IOException | NumberFormatException e) {
      return 0;
    }
  }

  void note(long commit) {
    // Overwritten in place: the number only grows, and so needs no new space.
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.write((commit + "\n").getBytes(US_ASCII));
    } catch (IOException e) {
      LoggerFactory.getLogger(Witness.class)
          .warn(
              "commit {} is stored, but could not be noted in {}: {}",
              commit,
              file,
              e.getMessage());
    }
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
