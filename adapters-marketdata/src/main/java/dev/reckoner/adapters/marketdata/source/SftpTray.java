package dev.reckoner.adapters.marketdata.source;

import dev.reckoner.application.setting.SshAccount;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.common.SftpConstants;
import org.apache.sshd.sftp.common.SftpException;

/** A folder on an SFTP server. */
final class SftpTray implements Tray {
  private final SftpConnection connection;
  private final String folder;

  SftpTray(SshAccount account, String folder, Duration timeout) {
    connection = new SftpConnection(account, timeout);
    this.folder = folder.endsWith("/") ? folder : folder + "/";
  }

  @Override
  public List<Entry> list() throws IOException {
    return connection.use(
        sftp ->
            sftp.readEntries(folder).stream()
                .filter(
                    file ->
                        file.getAttributes().isRegularFile() && !file.getFilename().contains("/"))
                .map(file -> entry(file.getFilename(), file.getAttributes()))
                .toList());
  }

  @Override
  public Optional<Entry> find(String name) throws IOException {
    return connection.use(sftp -> attributes(sftp, name).map(seen -> entry(name, seen)));
  }

  @Override
  public Set<String> beingWritten() {
    return Set.of();
  }

  @Override
  public byte[] read(String name, int mostBytes) throws IOException {
    return connection.use(
        sftp -> {
          try (InputStream in = sftp.read(folder + name)) {
            return in.readNBytes(mostBytes);
          } catch (SftpException e) {
            if (e.getStatus() == SftpConstants.SSH_FX_PERMISSION_DENIED) {
              throw Trouble.lasting("the server does not let this account read it");
            }
            throw e;
          }
        });
  }

  @Override
  public boolean has(String path) throws IOException {
    return connection.use(sftp -> attributes(sftp, path).isPresent());
  }

  @Override
  public void move(String name, String subfolder, String newName) throws IOException {
    connection.use(
        sftp -> {
          if (attributes(sftp, subfolder).isEmpty()) {
            sftp.mkdir(folder + subfolder);
          }
          sftp.rename(folder + name, folder + subfolder + "/" + newName);
          return newName;
        });
  }

  @Override
  public void delete(String name) throws IOException {
    connection.use(
        sftp -> {
          if (attributes(sftp, name).isPresent()) {
            sftp.remove(folder + name);
          }
          return name;
        });
  }

  @Override
  public void release() {
    connection.close();
  }

  private Optional<SftpClient.Attributes> attributes(SftpClient sftp, String path)
      throws IOException {
    try {
      return Optional.of(sftp.stat(folder + path));
    } catch (SftpException e) {
      if (e.getStatus() != SftpConstants.SSH_FX_NO_SUCH_FILE) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private static Entry entry(String name, SftpClient.Attributes seen) {
    Instant modified =
        seen.getModifyTime() == null ? Instant.MAX : seen.getModifyTime().toInstant();
    return new Entry(name, seen.getSize(), modified, "");
  }
}
