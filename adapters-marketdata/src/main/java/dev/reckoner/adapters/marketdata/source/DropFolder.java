package dev.reckoner.adapters.marketdata.source;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A folder, here or on a server, into which a vendor puts files. */
interface DropFolder {
  /** A file as it was seen. Two are equal only if nothing shows that it was written in between. */
  record Entry(String name, long size, Instant modified, String identity) {}

  /** Its plain files: no folders and no links. */
  List<Entry> list() throws IOException;

  Optional<Entry> find(String name) throws IOException;

  /** The names of files that a program is known to have open for writing. */
  Set<String> beingWritten() throws IOException;

  byte[] read(String name, int mostBytes) throws IOException;

  /** Whether anything has this path, which is relative to the folder. */
  boolean has(String path) throws IOException;

  /** Makes the subfolder if it is missing, and replaces nothing. */
  void move(String name, String subfolder, String newName) throws IOException;

  void delete(String name) throws IOException;

  /** Ends a fetch. The folder can be used again. */
  void release();
}
