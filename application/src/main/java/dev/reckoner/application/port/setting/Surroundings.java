package dev.reckoner.application.port.setting;

import dev.reckoner.domain.Refusal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/** What settings can refer to: files under the home directory, and the environment. */
public record Surroundings(Path home, Map<String, String> environment) {
  public Secret secret(String where) {
    return Secret.parse(where, home, environment);
  }

  /** A relative path starts at the home directory. */
  public Path path(String text) {
    try {
      return home.resolve(text).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw Refusal.of(Refusal.Kind.INVALID, "this is not a path: " + e.getReason(), e);
    }
  }

  /** Leaves the environment out, since it holds secrets. */
  @Override
  public String toString() {
    return home.toString();
  }
}
