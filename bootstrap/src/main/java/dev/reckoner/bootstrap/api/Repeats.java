package dev.reckoner.bootstrap.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.application.ledger.Chain;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.governance.Actor;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Has a request with an idempotency key take effect once. The key becomes part of the request's id
 * in the ledger, so it outlasts a restart and holds on every agent.
 */
final class Repeats {
  static final String HEADER = "Idempotency-Key";
  private static final int HALF = 32;
  private static final int LONGEST_KEY = 255;
  private static final long KEPT_BYTES = 8_000_000;

  private final Store store;
  private final Set<String> running = ConcurrentHashMap.newKeySet();
  private final Replies answered = new Replies(KEPT_BYTES);

  Repeats(Store store) {
    this.store = store;
  }

  /** The work is given the id that its request must have. */
  Reply once(Actor actor, String key, Route route, Sent sent, Function<String, Reply> work) {
    if (key.isBlank() || key.length() > LONGEST_KEY) {
      throw Refusal.of(HEADER + ": give 1 to " + LONGEST_KEY + " characters, such as a UUID");
    }
    String prefix = "key-" + half(actor.name() + "\n" + key);
    String id = prefix + "-" + half(route.path() + "\n" + sent.digest());
    if (!running.add(prefix)) {
      throw Refusal.of(
          Refusal.Kind.CONFLICT,
          "a request with this " + HEADER + " is still running; ask again in a moment");
    }
    try {
      Optional<Commit> earlier = store.commitOfRequestBeginning(prefix);
      if (earlier.isPresent() && !earlier.get().requestId().equals(id)) {
        throw new Problem.Raised(
            422,
            "this "
                + HEADER
                + " was used for another request, in commit "
                + earlier.get().number()
                + "; give each request its own");
      }
      Optional<Reply> again =
          answered.find(id).or(() -> earlier.map(commit -> Reply.json(208, commit)));
      if (again.isPresent()) {
        return again.get().with("Idempotent-Replayed", "true");
      }
      Reply reply = work.apply(id);
      if (!route.is(Route.Trait.SECRET)) {
        answered.keep(id, reply);
      }
      return reply;
    } finally {
      running.remove(prefix);
    }
  }

  private static String half(String text) {
    return Chain.sha256(text.getBytes(UTF_8)).substring(0, HALF);
  }
}
