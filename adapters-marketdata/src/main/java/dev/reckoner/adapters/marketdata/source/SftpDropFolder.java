package dev.reckoner.adapters.marketdata.source;

import dev.reckoner.application.port.sftp.Sftp;
import dev.reckoner.application.port.sftp.SftpFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A folder on an SFTP server. */
final class SftpDropFolder implements DropFolder {
  private final Sftp.Connection connection;
  private final String folder;

  SftpDropFolder(Sftp.Connection connection, String folder) {
    this.connection = connection;
    this.folder = folder.endsWith("/") ? folder : folder + "/";
  }

  @Override
  public List<Entry> list() throws IOException {
    return connection.use(files -> files.list(folder)).stream().map(SftpDropFolder::entry).toList();
  }

  @Override
  public Optional<Entry> find(String name) throws IOException {
    return connection.use(files -> files.find(folder + name)).map(SftpDropFolder::entry);
  }

  @Override
  public Set<String> beingWritten() {
    return Set.of();
  }

  @Override
  public byte[] read(String name, int mostBytes) throws IOException {
    return connection.use(
        files -> {
          try (InputStream in = files.read(folder + name)) {
            return in.readNBytes(mostBytes);
          } catch (AccessDeniedException e) {
            throw Trouble.lasting("the server does not let this account read it");
          }
        });
  }

  @Override
  public boolean has(String path) throws IOException {
    return find(path).isPresent();
  }

  @Override
  public void move(String name, String subfolder, String newName) throws IOException {
    connection.use(
        files -> {
          if (files.find(folder + subfolder).isEmpty()) {
            files.makeFolder(folder + subfolder);
          }
          files.rename(folder + name, folder + subfolder + "/" + newName);
          return newName;
        });
  }

  @Override
  public void delete(String name) throws IOException {
    connection.use(
        files -> {
          if (files.find(folder + name).isPresent()) {
            files.delete(folder + name);
          }
          return name;
        });
  }

  @Override
  public void release() {
    connection.close();
  }

  private static Entry entry(SftpFiles.Entry seen) {
    return new Entry(
        seen.name(), seen.size(), Objects.requireNonNullElse(seen.modified(), Instant.MAX), "");
  }
}
