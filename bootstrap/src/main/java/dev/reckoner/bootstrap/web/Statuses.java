package dev.reckoner.bootstrap.web;

import dev.reckoner.application.people.SignInLimiter;
import dev.reckoner.domain.Refusal;
import java.util.Optional;

/** The HTTP status of a refusal, in the API and the console alike. */
public final class Statuses {
  private Statuses() {}

  public static int of(Refusal refusal) {
    return switch (refusal.kind()) {
      case INVALID -> 400;
      case NOT_SIGNED_IN -> retryAfter(refusal).isPresent() ? 429 : 401;
      case FORBIDDEN -> 403;
      case NOT_FOUND -> 404;
      case CONFLICT -> 409;
      case UNAVAILABLE -> 503;
    };
  }

  /** The Retry-After header, for a sign-in that is paused. */
  public static Optional<String> retryAfter(Refusal refusal) {
    return refusal.getCause() instanceof SignInLimiter.TooManyAttempts paused
        ? Optional.of(Long.toString(paused.retryAfterSeconds()))
        : Optional.empty();
  }
}
