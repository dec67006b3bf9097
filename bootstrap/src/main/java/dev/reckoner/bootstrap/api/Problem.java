package dev.reckoner.bootstrap.api;

import dev.reckoner.bootstrap.json.Json;
import dev.reckoner.bootstrap.web.Statuses;
import dev.reckoner.domain.Refusal;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.slf4j.LoggerFactory;

/**
 * A failure, as RFC 9457 has it.
 *
 * @param problems each names its place and its remedy; the detail is the first of them
 */
record Problem(String type, String title, int status, String detail, List<String> problems) {
  static final String MEDIA_TYPE = "application/problem+json";
  private static final int SHOWN = 200;

  /** A failure of HTTP's own, for which the workflows have no kind of refusal. */
  static final class Raised extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final int status;

    Raised(int status, String detail) {
      super(detail);
      this.status = status;
    }
  }

  static Raised tooLarge() {
    return new Raised(
        413,
        "the body is too large; JSON may have 1MB, and a form what 'server.body-limit' allows. Send"
            + " fewer files at a time");
  }

  static Reply replyTo(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      Reply reply = reply(Statuses.of(refusal), refusal.problems(new RouteWording()));
      return reply.status() == 401
          ? reply.with("WWW-Authenticate", "Bearer")
          : Statuses.retryAfter(refusal)
              .map(seconds -> reply.with("Retry-After", seconds))
              .orElse(reply);
    }
    if (failure instanceof Raised raised) {
      return reply(raised.status, List.of(String.valueOf(raised.getMessage())));
    }

    if (failure instanceof HttpResponseException http) {
      return http.getStatus() == 413
          ? replyTo(tooLarge())
          : reply(http.getStatus(), List.of(String.valueOf(http.getMessage())));
    }
    String mark = UUID.randomUUID().toString();
    LoggerFactory.getLogger(Problem.class).error("fault {}", mark, failure);
    return reply(
        500,
        List.of(
            "Reckoner has a fault; please report it, with what the agent's log says of " + mark));
  }

  private static Reply reply(int status, List<String> problems) {
    Problem problem =
        new Problem(
            "about:blank",
            HttpStatus.forStatus(status).getMessage(),
            status,
            problems.get(0),
            problems.stream().limit(SHOWN).toList());
    return new Reply(status, MEDIA_TYPE, Json.bytes(problem), Map.of());
  }
}
