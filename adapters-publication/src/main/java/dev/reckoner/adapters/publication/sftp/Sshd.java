package dev.reckoner.adapters.publication.sftp;

import dev.reckoner.application.port.sftp.Sftp;
import dev.reckoner.application.port.sftp.SshAccount;
import java.time.Duration;

/** Names no class of the library, which is thus not loaded for settings that have no SFTP. */
public final class Sshd implements Sftp {
  @Override
  public Connection connection(SshAccount account, Duration timeout) {
    return new SshdConnection(account, timeout);
  }
}
