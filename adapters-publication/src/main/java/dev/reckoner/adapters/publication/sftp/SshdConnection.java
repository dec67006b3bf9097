package dev.reckoner.adapters.publication.sftp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reckoner.application.port.setting.Secret;
import dev.reckoner.application.port.sftp.Sftp;
import dev.reckoner.application.port.sftp.SshAccount;
import dev.reckoner.domain.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.config.hosts.KnownHostEntry;
import org.apache.sshd.client.keyverifier.KnownHostsServerKeyVerifier;
import org.apache.sshd.client.keyverifier.RejectAllServerKeyVerifier;
import org.apache.sshd.client.keyverifier.ServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.NamedFactory;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.config.keys.FilePasswordProvider;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.signature.Signature;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.sftp.SftpModuleProperties;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpClientFactory;
import org.jspecify.annotations.Nullable;

/** A session with an SFTP server whose host key the settings name. It opens when first used. */
final class SshdConnection implements Sftp.Connection {
  private final SshAccount account;
  private final Duration timeout;
  private final AtomicReference<@Nullable SshClient> running = new AtomicReference<>();
  private volatile @Nullable SftpClient open;
  private volatile @Nullable PublicKey stranger;

  SshdConnection(SshAccount account, Duration timeout) {
    this.account = account;
    this.timeout = timeout;
  }

  @Override
  public <T> T use(Sftp.Work<T> work) throws IOException {
    try {
      SftpClient sftp = open;
      return work.run(new SshdFiles(sftp != null && sftp.isOpen() ? sftp : connect()));
    } catch (IOException e) {
      close();
      if (stranger != null) {
        throw Refusal.of(
            Refusal.Kind.UNAVAILABLE, account.strangerAlert(KeyUtils.getFingerPrint(stranger)), e);
      }
      throw new IOException("SFTP to " + account.host() + ":" + account.port() + " failed", e);
    }
  }

  @Override
  public void close() {
    open = null;
    SshClient client = running.getAndSet(null);
    if (client != null) {
      client.stop();
    }
  }

  private SftpClient connect() throws IOException {
    close();
    stranger = null;
    SshClient client = SshClient.setUpDefaultClient();
    configure(client);
    client.start();
    running.set(client);
    ClientSession session =
        client.connect(account.user(), account.host(), account.port()).verify(timeout).getSession();
    signIn(session);
    SftpClient sftp = SftpClientFactory.instance().createSftpClient(session);
    open = sftp;
    return sftp;
  }

  private void configure(SshClient client) throws IOException {
    // Only the settings count, and not the ~/.ssh of whoever runs the agent.
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    CoreModuleProperties.NIO_WORKERS.set(client, 1);
    CoreModuleProperties.IDLE_TIMEOUT.set(client, timeout);
    CoreModuleProperties.WINDOW_TIMEOUT.set(client, timeout);
    SftpModuleProperties.SFTP_CHANNEL_OPEN_TIMEOUT.set(client, timeout);
    ServerKeyVerifier known =
        account
            .knownHosts()
            .<ServerKeyVerifier>map(
                file -> new KnownHostsServerKeyVerifier(RejectAllServerKeyVerifier.INSTANCE, file))
            .orElse(
                (session, address, key) ->
                    account.fingerprints().contains(KeyUtils.getFingerPrint(key)));
    client.setServerKeyVerifier(
        (session, address, key) -> {
          stranger = known.verifyServerKey(session, address, key) ? null : key;
          return stranger == null;
        });
    // A server has several keys. Ask, as OpenSSH does, for a kind that is on file, else Ed25519.
    Set<String> kinds = kindsOnFile();
    List<NamedFactory<Signature>> signatures = new ArrayList<>(client.getSignatureFactories());
    signatures.sort(
        Comparator.comparing(
            kind -> !kinds.contains(KeyUtils.getCanonicalKeyType(kind.getName()))));
    client.setSignatureFactories(signatures);
  }

  private Set<String> kindsOnFile() throws IOException {
    if (account.knownHosts().isEmpty()) {
      return Set.of("ssh-ed25519");
    }
    return KnownHostEntry.readKnownHostEntries(account.knownHosts().get()).stream()
        .filter(entry -> entry.isHostMatch(account.host(), account.port()))
        .map(entry -> entry.getKeyEntry().getKeyType())
        .collect(Collectors.toSet());
  }

  private void signIn(ClientSession session) throws IOException {
    account.password().ifPresent(password -> session.addPasswordIdentity(password.reveal()));
    if (account.privateKey().isPresent()) {
      keyPairs(account.privateKey().get()).forEach(session::addPublicKeyIdentity);
    }
    session.auth().verify(timeout);
  }

  // A parser's complaint can quote the key, so it is not passed on.
  @SuppressWarnings("UnusedException")
  private Iterable<KeyPair> keyPairs(Secret key) {
    InputStream text = new ByteArrayInputStream(key.reveal().getBytes(UTF_8));
    FilePasswordProvider passphrase =
        account
            .passphrase()
            .map(secret -> FilePasswordProvider.of(secret.reveal()))
            .orElse(FilePasswordProvider.EMPTY);
    try {
      return requireNonNull(
          SecurityUtils.loadKeyPairIdentities(
              null, NamedResource.ofName(key.toString()), text, passphrase));
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw Refusal.of(
          "cannot read the private key at "
              + key
              + "; check that it is in OpenSSH's format, and its 'passphrase'");
    }
  }
}
