package dev.reckoner.application.port.sftp;

import dev.reckoner.application.port.setting.Secret;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.application.port.setting.Surroundings;
import dev.reckoner.domain.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An account on an SFTP server, and how to recognise that server. */
public record SshAccount(
    String host,
    int port,
    String user,
    Optional<Secret> password,
    Optional<Secret> privateKey,
    Optional<Secret> passphrase,
    List<String> fingerprints,
    Optional<Path> knownHosts) {

  public static SshAccount read(Section section, Surroundings surroundings) {
    if (section.node("password").isEmpty() && section.node("private-key").isEmpty()) {
      section.problem("password", "add 'password' or 'private-key', as env:NAME or file:PATH");
    }
    if (section.node("host-key").isPresent() == section.node("known-hosts").isPresent()) {
      section.problem(
          "host-key",
          "the server must be recognised: give either 'host-key', its SHA256 fingerprint, or"
              + " 'known-hosts', a file in OpenSSH's format");
    }
    return new SshAccount(
        section.text("host"),
        section.integer("port", 22, 1, 65_535),
        section.text("user"),
        section.optional("password", surroundings::secret),
        section.optional("private-key", surroundings::secret),
        section.optional("passphrase", surroundings::secret),
        section.list("host-key", SshAccount::fingerprint),
        section.optional("known-hosts", surroundings::path));
  }

  /** What to tell an operator when the server shows a key that the settings do not name. */
  public String strangerAlert(String fingerprint) {
    return "%s:%s showed the host key %s, which is not in %s; ask the server's owner before you add it"
        .formatted(host, port, fingerprint, knownHosts.map(Path::toString).orElse("'host-key'"));
  }

  private static String fingerprint(String text) {
    if (!text.matches("SHA256:[A-Za-z0-9+/]{43}=?")) {
      throw Refusal.of(
          "write the fingerprint as 'ssh-keygen -l' prints it: SHA256: and 43 characters");
    }
    return text.replace("=", "");
  }
}
