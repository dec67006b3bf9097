package dev.reckoner.adapters.publication.transport;

import dev.reckoner.adapters.publication.format.Checksum;
import dev.reckoner.adapters.publication.format.Parcel;
import dev.reckoner.adapters.publication.format.PublishedFile;
import dev.reckoner.application.setting.Section;
import dev.reckoner.application.setting.SshAccount;
import dev.reckoner.application.setting.Surroundings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.extensions.openssh.OpenSSHFsyncExtension;
import org.apache.sshd.sftp.common.SftpConstants;
import org.apache.sshd.sftp.common.SftpException;

/** Uploads each file under a hidden name, and renames it once it is whole. */
public final class SftpTransport implements Transport {
  private final SshAccount account;
  private final String root;
  private final Duration timeout;

  private SftpTransport(SshAccount account, String root, Duration timeout) {
    this.account = account;
    this.root = root;
    this.timeout = timeout;
  }

  public static Transport read(Section section, Surroundings surroundings, Duration timeout) {
    String root = section.optionalText("path").orElse(".");
    return new SftpTransport(
        SshAccount.read(section, surroundings), root.endsWith("/") ? root : root + "/", timeout);
  }

  @Override
  public void send(Parcel parcel) throws IOException {
    SftpConnection.use(
        account,
        timeout,
        sftp -> {
          Set<String> folders = new HashSet<>();
          Parcel.Destination server =
              file -> put(sftp, root + parcel.folder() + "/" + file.path(), file, folders);
          server.put(parcel.unpack(server));
        });
  }

  private static Checksum put(
      SftpClient sftp, String target, PublishedFile file, Set<String> folders) throws IOException {
    int slash = target.lastIndexOf('/');
    makeFolder(sftp, target.substring(0, slash), folders);
    if (exists(sftp, target)) {
      try (InputStream delivered = sftp.read(target)) {
        return file.confirm(delivered, target + " on the server");
      }
    }
    String part = target.substring(0, slash) + "/." + target.substring(slash + 1) + ".part";
    Checksum checksum;
    try (OutputStream out = sftp.write(part)) {
      checksum = file.writeTo(out);
    }
    if (sftp.stat(part).getSize() != checksum.size()) {
      throw new IOException(part + " was cut short on the server; check its free space");
    }
    OpenSSHFsyncExtension disk = sftp.getExtension(OpenSSHFsyncExtension.class);
    if (disk.isSupported()) {
      try (SftpClient.CloseableHandle handle = sftp.open(part, SftpClient.OpenMode.Write)) {
        disk.fsync(handle);
      }
    }
    sftp.rename(part, target);
    return checksum;
  }

  private static void makeFolder(SftpClient sftp, String folder, Set<String> seen)
      throws IOException {
    if (!folder.isEmpty() && seen.add(folder) && !exists(sftp, folder)) {
      makeFolder(sftp, folder.substring(0, Math.max(0, folder.lastIndexOf('/'))), seen);
      sftp.mkdir(folder);
    }
  }

  private static boolean exists(SftpClient sftp, String path) throws IOException {
    try {
      sftp.stat(path);
      return true;
    } catch (SftpException e) {
      if (e.getStatus() == SftpConstants.SSH_FX_NO_SUCH_FILE
          || e.getStatus() == SftpConstants.SSH_FX_NO_SUCH_PATH) {
        return false;
      }
      throw e;
    }
  }
}
