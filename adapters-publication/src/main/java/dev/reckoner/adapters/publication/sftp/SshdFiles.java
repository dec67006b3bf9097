package dev.reckoner.adapters.publication.sftp;

import dev.reckoner.application.port.sftp.SftpFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Optional;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.extensions.openssh.OpenSSHFsyncExtension;
import org.apache.sshd.sftp.common.SftpConstants;
import org.apache.sshd.sftp.common.SftpException;

/** A server's files, through an open session. */
final class SshdFiles implements SftpFiles {
  private final SftpClient sftp;

  SshdFiles(SftpClient sftp) {
    this.sftp = sftp;
  }

  @Override
  public List<Entry> list(String folder) throws IOException {
    return sftp.readEntries(folder).stream()
        .filter(file -> file.getAttributes().isRegularFile() && !file.getFilename().contains("/"))
        .map(file -> entry(file.getFilename(), file.getAttributes()))
        .toList();
  }

  @Override
  public Optional<Entry> find(String path) throws IOException {
    try {
      return Optional.of(entry(path.substring(path.lastIndexOf('/') + 1), sftp.stat(path)));
    } catch (SftpException e) {
      if (e.getStatus() == SftpConstants.SSH_FX_NO_SUCH_FILE
          || e.getStatus() == SftpConstants.SSH_FX_NO_SUCH_PATH) {
        return Optional.empty();
      }
      throw e;
    }
  }

  @Override
  public InputStream read(String path) throws IOException {
    try {
      return sftp.read(path);
    } catch (SftpException e) {
      if (e.getStatus() == SftpConstants.SSH_FX_PERMISSION_DENIED) {
        AccessDeniedException denied = new AccessDeniedException(path);
        denied.initCause(e);
        throw denied;
      }
      throw e;
    }
  }

  @Override
  public OutputStream write(String path) throws IOException {
    return sftp.write(path);
  }

  @Override
  public void force(String path) throws IOException {
    OpenSSHFsyncExtension disk = sftp.getExtension(OpenSSHFsyncExtension.class);
    if (disk.isSupported()) {
      try (SftpClient.CloseableHandle handle = sftp.open(path, SftpClient.OpenMode.Write)) {
        disk.fsync(handle);
      }
    }
  }

  @Override
  public void makeFolder(String path) throws IOException {
    sftp.mkdir(path);
  }

  @Override
  public void rename(String path, String newPath) throws IOException {
    sftp.rename(path, newPath);
  }

  @Override
  public void delete(String path) throws IOException {
    sftp.remove(path);
  }

  private static Entry entry(String name, SftpClient.Attributes seen) {
    return new Entry(
        name,
        seen.getSize(),
        seen.getModifyTime() == null ? null : seen.getModifyTime().toInstant());
  }
}
