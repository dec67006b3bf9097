package dev.reckoner.application.people;

import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.User;
import java.util.Optional;
import java.util.stream.Stream;

/** Says who someone is. It never writes, and is safe for many threads. */
public final class People {
  /** A sign-in that lasts, as in a browser. It holds no secret. */
  public record Session(Actor actor, long commit) {}

  private final Ledger ledger;
  private final SignInLimiter limiter;

  public People(Ledger ledger, SignInLimiter limiter) {
    this.limiter = limiter;
    this.ledger = ledger;
  }

  /** For a caller with no address of its own, such as a command. */
  public Actor signIn(String name, String password) {
    return openSession("this machine", name, password).actor();
  }

  public Session openSession(String address, String name, String password) {
    return limiter.attempt(address, name, () -> check(User.spelling(name), password));
  }

  /** A refusal does not say whether it was the name or the password that was wrong. */
  private Session check(String spelled, String password) {
    View view = ledger.view();
    boolean matches =
        view.standing(Roster.PASSWORDS).getOrDefault(spelled, PasswordHash.NONE).matches(password);
    User user =
        Roster.find(view, spelled)
            .filter(found -> matches && !found.disabled())
            .orElseThrow(
                () ->
                    Refusal.of(
                        Refusal.Kind.NOT_SIGNED_IN,
                        "the name or the password is wrong, or the user is disabled; try again, or"
                            + " ask an administrator"));

    return new Session(user.actor(), view.commit());
  }

  /** False once the session's user has been disabled, or given other roles or another password. */
  public boolean isCurrent(Session session) {
    View view = ledger.view();
    return Stream.concat(view.all(Roster.USERS).stream(), view.all(Roster.PASSWORDS).stream())
        .noneMatch(
            change ->
                change.commit() > session.commit()
                    && change.subject().equals(session.actor().name()));
  }

  /** The token's user, with the roles that the user has now. */
  public Actor byToken(String token) {
    View view = ledger.view();
    String secret = token.strip();
    String id = Tokens.idIn(secret);
    TokenHash hash = view.standing(Roster.TOKEN_HASHES).get(id);
    return Optional.ofNullable(view.standing(Roster.TOKENS).get(id))
        .filter(found -> hash != null && hash.matches(secret) && found.isValidAt(ledger.now()))
        .flatMap(found -> Roster.find(view, found.user()))
        .filter(user -> !user.disabled())
        .map(User::actor)
        .orElseThrow(
            () ->
                Refusal.of(
                    Refusal.Kind.NOT_SIGNED_IN,
                    "the token is unknown, expired or revoked; make another",
                    Remedy.Use.CREATE_TOKEN));
  }

  /** Acts as a user with no password, which only a sandbox allows. */
  public Session inSandboxAs(String name) {
    View view = ledger.view();
    if (!Installation.of(view).sandbox()) {
      throw Refusal.of(
          Refusal.Kind.NOT_SIGNED_IN,
          "only a sandbox lets one act as a user with no password; sign in with a token or a"
              + " password");
    }
    User user = Roster.get(view, name);
    if (user.disabled()) {
      throw Refusal.of(
          Refusal.Kind.NOT_SIGNED_IN,
          user.name() + " is disabled; an administrator can enable the user again");
    }
    return new Session(user.actor(), view.commit());
  }
}
