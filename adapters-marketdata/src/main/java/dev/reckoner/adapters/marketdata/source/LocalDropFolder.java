package dev.reckoner.adapters.marketdata.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A drop folder on this machine. */
final class LocalDropFolder implements DropFolder {
  private final Path folder;

  LocalDropFolder(Path folder) {
    this.folder = folder;
  }

  @Override
  public List<Entry> list() throws IOException {
    // Only the last level is made, so that a share that is not mounted is reported.
    if (!Files.isDirectory(folder)) {
      Files.createDirectory(folder);
    }
    List<Entry> entries = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        entry(file).ifPresent(entries::add);
      }
    }
    return entries;
  }

  @Override
  public Optional<Entry> find(String name) throws IOException {
    return entry(folder.resolve(name));
  }

  @Override
  public Set<String> beingWritten() throws IOException {
    return OpenFiles.writtenIn(folder.toRealPath());
  }

  @Override
  public byte[] read(String name, int mostBytes) throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      return in.readNBytes(mostBytes);
    } catch (AccessDeniedException e) {
      throw Trouble.lasting("it may not be read; check its permissions");
    }
  }

  @Override
  public boolean has(String path) {
    return Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS);
  }

  @Override
  public void move(String name, String subfolder, String newName) throws IOException {
    Files.move(
        folder.resolve(name), Files.createDirectories(folder.resolve(subfolder)).resolve(newName));
  }

  @Override
  public void delete(String name) throws IOException {
    Files.deleteIfExists(folder.resolve(name));
  }

  @Override
  public void release() {}

  private static Optional<Entry> entry(Path file) throws IOException {
    try {
      BasicFileAttributes seen =
          Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return Optional.of(
              new Entry(
                  file.getFileName().toString(),
                  seen.size(),
                  seen.lastModifiedTime().toInstant(),
                  String.valueOf(seen.fileKey())))
          .filter(unused -> seen.isRegularFile());
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }
}
