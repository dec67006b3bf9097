package dev.reckoner.application.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.domain.Refusal;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A salted PBKDF2 hash. It names its own work factor, so that later ones can be stronger. */
record PasswordHash(String algorithm, int iterations, String salt, String hash) {
  private static final String ALGORITHM = "PBKDF2WithHmacSHA256";
  private static final int ITERATIONS = 600_000;
  private static final int SHORTEST = 12;
  private static final int LONGEST = 256;

  /** Matches nothing, and takes as long to say so as a real one. */
  static final PasswordHash NONE = new PasswordHash(ALGORITHM, ITERATIONS, "-", "");

  static PasswordHash of(String password) {
    if (password.isBlank() || password.length() < SHORTEST || password.length() > LONGEST) {
      throw Refusal.of(
          "a password has " + SHORTEST + " to " + LONGEST + " characters; choose another");
    }
    String salt = Secrets.random(16);
    return new PasswordHash(
        ALGORITHM,
        ITERATIONS,
        salt,
        new PasswordHash(ALGORITHM, ITERATIONS, salt, "").derive(password));
  }

  boolean matches(String password) {
    return Secrets.same(hash, derive(password));
  }

  private String derive(String password) {
    try {
      return HexFormat.of()
          .formatHex(
              SecretKeyFactory.getInstance(algorithm)
                  .generateSecret(
                      new PBEKeySpec(password.toCharArray(), salt.getBytes(UTF_8), iterations, 256))
                  .getEncoded());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JDK lacks " + algorithm, e);
    }
  }
}
