package dev.reckoner.application.port.setting;

import dev.reckoner.domain.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A password or key. Settings say only where it is, so that it cannot reach a log or the store. */
public final class Secret {
  private final String where;
  private final Supplier<@Nullable String> value;

  private Secret(String where, Supplier<@Nullable String> value) {
    this.where = where;
    this.value = value;
  }

  /** Reads "env:NAME" or "file:PATH". A relative path starts at the home directory. */
  public static Secret parse(String where, Path home, Map<String, String> environment) {
    if (where.startsWith("env:")) {
      return new Secret(where, () -> environment.get(where.substring("env:".length()).strip()));
    }
    if (where.startsWith("file:")) {
      return new Secret(where, () -> read(home.resolve(where.substring("file:".length()).strip())));
    }
    throw Refusal.of(
        "a secret is not written here; write env:NAME or file:PATH to say where it is");
  }

  /** Read afresh each time, so that a secret can be rotated while the agent runs. */
  public String reveal() {
    String secret = value.get();
    if (secret == null || secret.isBlank()) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE, "the secret at " + where + " is empty or not set; set it");
    }
    return secret.strip();
  }

  @Override
  public String toString() {
    return where;
  }

  private static String read(Path file) {
    try {
      // Notepad may put a byte-order mark first.
      return Files.readString(file).replace("\ufeff", "");
    } catch (IOException e) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          "cannot read the secret in " + file + "; check the path and its permissions",
          e);
    }
  }
}
