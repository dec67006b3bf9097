package dev.reckoner.bootstrap.config;

import dev.reckoner.application.port.setting.Scalars;
import dev.reckoner.application.port.setting.Secret;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.application.port.setting.Surroundings;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where and how the agent listens.
 *
 * @param name what other agents on the same database call this one
 * @param plainHttp whether it may listen beyond loopback without TLS
 * @param bodyLimit in bytes
 */
public record ServerSettings(
    @Nullable String name,
    String host,
    int port,
    @Nullable Tls tls,
    boolean plainHttp,
    int bodyLimit,
    int signInAttempts,
    Duration signInPause) {
  /** A PKCS #12 file with the key and its chain of certificates. */
  public record Tls(Path keystore, Secret password) {}

  public static ServerSettings of(Section section, Surroundings surroundings) {
    ServerSettings settings =
        new ServerSettings(
            section.optionalText("name").orElse(null),
            section.optionalText("host").orElse("127.0.0.1"),
            section.integer("port", 8080, 0, 65_535),
            tls(section.section("tls"), surroundings),
            section.flag("plain-http", false),
            section.optional("body-limit", Scalars::size).orElse(64_000_000),
            section.integer("sign-in-attempts", 5, 1, 1000),
            section.duration("sign-in-pause", Duration.ofMinutes(5)));
    section.refuseUnknownKeys();
    return settings;
  }

  private static @Nullable Tls tls(Section section, Surroundings surroundings) {
    if (section.keys().isEmpty()) {
      return null;
    }
    Optional<Path> keystore = section.required("keystore", surroundings::path);
    Optional<Secret> password = section.required("password", surroundings::secret);
    section.refuseUnknownKeys();
    return keystore.flatMap(path -> password.map(secret -> new Tls(path, secret))).orElse(null);
  }

  public String agentName() {
    if (name != null) {
      return name;
    }
    String process = "process " + ProcessHandle.current().pid();
    try {
      return process + " on " + InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return process;
    }
  }
}
