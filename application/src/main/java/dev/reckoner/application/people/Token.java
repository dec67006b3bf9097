package dev.reckoner.application.people;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What may be shown of a token.
 *
 * @param expiresAt null if it lasts until it is revoked
 */
public record Token(
    String id,
    String user,
    String label,
    Instant createdAt,
    @Nullable Instant expiresAt,
    boolean revoked) {
  public boolean isValidAt(Instant now) {
    return !revoked && (expiresAt == null || now.isBefore(expiresAt));
  }

  String describe() {
    return "token '" + label + "' of " + user + (revoked ? ", revoked" : "");
  }
}
