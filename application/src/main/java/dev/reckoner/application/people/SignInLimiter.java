package dev.reckoner.application.people;

import dev.reckoner.domain.Refusal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Limits the guessing of passwords, for every front end together. It treats names alike whether or
 * not they exist.
 */
public final class SignInLimiter {
  /** One address may be a whole office, or a proxy. */
  private static final int NAMES_PER_ADDRESS = 10;

  private static final int REMEMBERED = 10_000;
  private static final int NAME_LENGTH = 100;

  /** The cause of a refusal for which the sign-in was not tried. */
  public static final class TooManyAttempts extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final long seconds;

    private TooManyAttempts(long seconds) {

      this.seconds = seconds;
    }

    public long retryAfterSeconds() {
      return seconds;
    }
  }

  private record Tally(int attempts, long until) {}

  private final int allowed;
  private final Duration pause;
  private final LongSupplier nanos;
  private final Map<String, Tally> tallies = new HashMap<>();

  public SignInLimiter(int allowed, Duration pause, LongSupplier nanos) {
    this.allowed = allowed;
    this.pause = pause;
    this.nanos = nanos;
  }

  /**
   * Tries a sign-in, which fails by throwing, unless its name or its address has failed too often.
   */
  <T> T attempt(String address, String user, Supplier<T> signIn) {
    String plain = user.strip().toLowerCase(Locale.ROOT);
    String name = "name " + plain.substring(0, Math.min(plain.length(), NAME_LENGTH));
    // Counted beforehand, so that attempts made all at once cannot slip through.
    count(name, address);
    T result = signIn.get();
    forgive(name, address);
    return result;
  }

  private synchronized void count(String name, String address) {
    long now = nanos.getAsLong();
    tallies.values().removeIf(tally -> tally.until() - now <= 0);
    if (tallies.size() >= REMEMBERED) {
      throw paused(pause.toSeconds());
    }
    refuseAt(allowed, name, now);
    refuseAt(allowed * NAMES_PER_ADDRESS, address, now);
    for (String key : List.of(name, address)) {
      tallies.merge(
          key,
          new Tally(1, now + pause.toNanos()),
          (old, first) -> new Tally(old.attempts() + 1, old.until()));
    }
  }

  private void refuseAt(int limit, String key, long now) {
    Tally tally = tallies.get(key);
    if (tally != null && tally.attempts() >= limit) {
      throw paused(Duration.ofNanos(tally.until() - now - 1).toSeconds() + 1);
    }
  }

  private synchronized void forgive(String name, String address) {
    tallies.remove(name);
    tallies.computeIfPresent(address, (key, old) -> new Tally(old.attempts() - 1, old.until()));
  }

  private static Refusal paused(long seconds) {
    return Refusal.of(
        Refusal.Kind.NOT_SIGNED_IN,
        "too many failed attempts to sign in; try again in " + seconds + " s",
        new TooManyAttempts(seconds));
  }
}
