package dev.reckoner.adapters.marketdata.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.intake.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.security.KeyPair;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.file.virtualfs.VirtualFileSystemFactory;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.session.ServerSession;
import org.apache.sshd.sftp.server.DirectoryHandle;
import org.apache.sshd.sftp.server.FileHandle;
import org.apache.sshd.sftp.server.Handle;
import org.apache.sshd.sftp.server.SftpEventListener;
import org.apache.sshd.sftp.server.SftpSubsystemFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SftpSourceTest {
  private final Desk desk = new Desk();
  private final AtomicInteger signIns = new AtomicInteger();
  private final AtomicInteger hangUps = new AtomicInteger();
  private final CompletableFuture<Boolean> testOver = new CompletableFuture<>();
  private volatile boolean growsAfterEachListing;
  private volatile boolean stalls;
  private SshServer server;
  private KeyPair hostKey;
  @TempDir Path home;
  @TempDir Path remote;

  @BeforeEach
  void start() throws Exception {
    SftpSubsystemFactory files = new SftpSubsystemFactory();
    files.addSftpEventListener(
        new SftpEventListener() {
          @Override
          public void reading(
              ServerSession session,
              String id,
              FileHandle file,
              long offset,
              byte[] data,
              int from,
              int length) {
            if (stalls) {
              testOver.join();
            }
            if (offset > 0 && session.isOpen() && hangUps.getAndDecrement() > 0) {
              session.close(true);
            }
          }

          @Override
          public void closing(ServerSession session, String id, Handle handle) throws IOException {
            if (growsAfterEachListing && handle instanceof DirectoryHandle) {
              Files.writeString(remote.resolve("a.csv"), "5", StandardOpenOption.APPEND);
            }
          }
        });
    hostKey = KeyUtils.generateKeyPair("ssh-ed25519", 256);
    server = SshServer.setUpDefaultServer();
    server.setSubsystemFactories(List.of(files));
    server.setFileSystemFactory(new VirtualFileSystemFactory(remote));
    server.setPasswordAuthenticator(
        (user, password, session) -> signIns.incrementAndGet() > 0 && password.equals(Desk.KEY));
    server.setKeyPairProvider(KeyPairProvider.wrap(hostKey));
    server.setHost("127.0.0.1");
    server.start();
  }

  @AfterEach
  void stop() throws IOException {
    testOver.complete(true);
    server.stop(true);
  }

  @Test
  void takesRecentFilesOnceAndAgainWhenTheyChange() throws IOException {
    Files.writeString(remote.resolve("a.csv"), "1");
    Files.writeString(remote.resolve("b.csv.filepart"), "half");
    Files.setLastModifiedTime(
        Files.writeString(remote.resolve("old.csv"), "0"),
        FileTime.from(Instant.parse("2024-01-23T00:00:00Z")));
    Source source = sftp(hostKey, "");

    desk.fetch(source);
    desk.fetch(source);
    Files.writeString(remote.resolve("a.csv"), "1.5");
    desk.fetch(source);

    assertThat(desk.contents).containsExactly("1", "1.5");
  }

  @Test
  void aGrowingFileIsLeftForALaterFetch() throws IOException {
    Files.writeString(remote.resolve("a.csv"), "1.");
    Source source = sftp(hostKey, "");

    growsAfterEachListing = true;
    desk.fetch(source);
    assertThat(desk.contents).isEmpty();
    growsAfterEachListing = false;
    desk.fetch(source);

    assertThat(desk.contents).containsExactly("1.55");
  }

  @Test
  void aDownloadCutShortIsStartedAgain() throws IOException {
    String content = "2024-01-30,1.0845\n".repeat(20_000);
    Files.writeString(remote.resolve("a.csv"), content);
    hangUps.set(1);

    desk.fetch(sftp(hostKey, "afterwards: move"));

    assertThat(signIns).hasValue(2);
    assertThat(desk.contents).containsExactly(content);
    assertThat(remote.resolve("done/a.csv")).exists();
  }

  @Test
  void aStalledDownloadTimesOut() throws IOException {
    Files.writeString(remote.resolve("a.csv"), "1");
    stalls = true;

    desk.assertUnavailable(sftp(hostKey, "timeout: 1s\nattempts: 1"), "1000");

    assertThat(desk.contents).isEmpty();
  }

  @Test
  void aStrangeHostKeyGetsNoPassword() throws Exception {
    desk.assertUnavailable(
        sftp(KeyUtils.generateKeyPair("ssh-ed25519", 256), ""), "showed the host key");

    assertThat(signIns).hasValue(0);
  }

  private Source sftp(KeyPair trusted, String settings) {
    return desk.source(
        home,
        "type: sftp\nhost: 127.0.0.1\nuser: agent-1\npassword: env:KEY\nsettle: 1ms\nport: "
            + server.getPort()
            + "\nhost-key: "
            + KeyUtils.getFingerPrint(trusted.getPublic())
            + "\n"
            + settings);
  }
}
