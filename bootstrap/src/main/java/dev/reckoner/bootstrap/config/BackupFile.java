package dev.reckoner.bootstrap.config;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.audit.Backups;
import dev.reckoner.application.audit.Label;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.domain.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * Writes a backup, which appears only once it is whole and on disk, and which only its owner can
 * read.
 */
public final class BackupFile {
  private BackupFile() {}

  public static Label write(Path file, Backups backups, Request request) {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    try {
      Files.createDirectories(folder);
      // A temporary file is private to its owner, and cannot be another backup's.
      Path part = Files.createTempFile(folder, ".backup-", ".part");
      try {
        Label label;
        try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
          label =
              backups.write(
                  request, new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16));
          channel.force(true);
        }
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        return label;
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          "cannot write the backup "
              + file
              + " ("
              + e.getMessage()
              + "); check its folder's permissions and the free space on its disk",
          e);
    }
  }
}
