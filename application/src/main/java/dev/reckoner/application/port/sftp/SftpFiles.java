package dev.reckoner.application.port.sftp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files of a server, by their paths there. */
public interface SftpFiles {
  /**
   * A file or a folder as it was seen.
   *
   * @param name without its folder
   * @param modified null if the server does not say
   */
  record Entry(String name, long size, @Nullable Instant modified) {}

  /** The plain files in a folder: no folders and no links. */
  List<Entry> list(String folder) throws IOException;

  Optional<Entry> find(String path) throws IOException;

  /** Throws {@link AccessDeniedException} if the account may not read it. */
  InputStream read(String path) throws IOException;

  /** Makes the file, or empties it. */
  OutputStream write(String path) throws IOException;

  /** Has the server put a file on its disk, if it offers that. */
  void force(String path) throws IOException;

  /** Its parent must exist. */
  void makeFolder(String path) throws IOException;

  void rename(String path, String newPath) throws IOException;

  void delete(String path) throws IOException;
}
