package dev.reckoner.adapters.marketdata.source;

import java.time.Duration;

/** A request that failed. It carries no cause, since a library's message could quote a secret. */
final class Trouble extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final boolean passing;
  private final Duration askedWait;

  private Trouble(String reason, boolean passing, Duration askedWait) {
    super(reason);
    this.reason = reason;
    this.passing = passing;
    this.askedWait = askedWait;
  }

  /** Another attempt may succeed. */
  static Trouble passing(String reason) {
    return passing(reason, Duration.ZERO);
  }

  static Trouble passing(String reason, Duration askedWait) {
    return new Trouble(reason, true, askedWait);
  }

  /** Another attempt, now, would fail in the same way. */
  static Trouble lasting(String reason) {
    return new Trouble(reason, false, Duration.ZERO);
  }

  static Trouble tooLarge(int limit) {
    return lasting(
        "larger than the limit of "
            + limit
            + " bytes; if that is as it should be, raise 'size-limit'");
  }

  String reason() {
    return reason;
  }

  boolean isPassing() {
    return passing;
  }

  /** How long the server asked to be left alone. */
  Duration askedWait() {
    return askedWait;
  }
}
