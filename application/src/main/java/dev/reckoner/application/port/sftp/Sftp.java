package dev.reckoner.application.port.sftp;

import java.io.IOException;
import java.time.Duration;

/** Reaches SFTP servers, and signs in only to one whose host key the account names. */
@FunctionalInterface
public interface Sftp {
  /** It opens when it is first used, and again after it was closed. */
  Connection connection(SshAccount account, Duration timeout);

  /** A session with one server. */
  interface Connection extends AutoCloseable {
    /**
     * An {@link IOException} ends the session, so that the next attempt starts afresh. Refuses a
     * strange host key, and a secret that cannot be read.
     */
    <T> T use(Work<T> work) throws IOException;

    @Override
    void close();
  }

  /** What is done in a session. */
  @FunctionalInterface
  interface Work<T> {
    T run(SftpFiles files) throws IOException;
  }
}
