package dev.reckoner.application.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.application.ledger.Chain;

/**
 * A token's secret is 256 random bits, so one round of SHA-256 keeps it, and checking it is cheap.
 */
record TokenHash(String salt, String hash) {
  static TokenHash of(String secret) {
    String salt = Secrets.random(16);
    return new TokenHash(salt, derive(salt, secret));
  }

  boolean matches(String secret) {
    return Secrets.same(hash, derive(salt, secret));
  }

  private static String derive(String salt, String secret) {
    return Chain.sha256((salt + secret).getBytes(UTF_8));
  }
}
