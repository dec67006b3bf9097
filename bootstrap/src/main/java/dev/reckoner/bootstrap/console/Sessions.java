package dev.reckoner.bootstrap.console;

import dev.reckoner.application.people.People;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/** The sessions, in memory. They age by real time, whatever a sandbox's clock says. */
final class Sessions {
  static final Duration IDLE = Duration.ofMinutes(30);
  static final Duration LONGEST = Duration.ofHours(12);
  static final int MOST_FOR_A_USER = 8;

  private record Kept(Session session, long opened, long used) {}

  private final Predicate<People.Session> isCurrent;
  private final LongSupplier nanos;
  private final Map<String, Kept> kept = new ConcurrentHashMap<>();

  Sessions(Predicate<People.Session> isCurrent, LongSupplier nanos) {
    this.isCurrent = isCurrent;
    this.nanos = nanos;
  }

  /** Gives a new id. A user's least recently used session makes way if there are too many. */
  String open(People.Session user) {
    long now = nanos.getAsLong();
    forgetExpired(now);
    kept.entrySet().stream()
        .filter(each -> each.getValue().session().user().actor().name().equals(user.actor().name()))
        .sorted(Comparator.comparingLong(each -> now - each.getValue().used()))
        .skip(MOST_FOR_A_USER - 1)
        .toList()
        .forEach(each -> close(each.getKey()));
    String id = Nonces.next();
    kept.put(id, new Kept(new Session(user), now, now));
    return id;
  }

  /** A page that refreshes itself is not a person's use, and does not keep its session alive. */
  Optional<Session> find(String id, boolean byAPerson) {
    long now = nanos.getAsLong();
    forgetExpired(now);
    Kept found =
        kept.computeIfPresent(
            id, (key, old) -> byAPerson ? new Kept(old.session(), old.opened(), now) : old);
    if (found == null || !isCurrent.test(found.session().user())) {
      close(id);
      return Optional.empty();
    }
    return Optional.of(found.session());
  }

  void close(String id) {
    kept.remove(id);
  }

  private void forgetExpired(long now) {
    kept.values()
        .removeIf(
            each ->
                now - each.used() >= IDLE.toNanos() || now - each.opened() >= LONGEST.toNanos());
  }
}
