package dev.reckoner.application.people;

import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.User;
import java.util.Optional;
import java.util.stream.Stream;

/** Says who someone is. It never writes, and is safe for many threads. */
public final class People {
  /** A sign-in that lasts, as in a browser. It holds no secret. */
  public record Session(Actor actor, long commit) {}

  private final Ledger ledger;
  private final Attempts attempts = new Attempts();

  public People(Ledger ledger) {
    this.ledger = ledger;
  }

  public Actor signIn(String name, String password) {
    return openSession(name, password).actor();
  }

  /** A refusal does not say whether it was the name or the password that was wrong. */
  public Session openSession(String name, String password) {
    String spelled = User.spelling(name);
    attempts.begin(spelled, ledger.now());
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
    attempts.succeeded(spelled);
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
                    "the token is unknown, expired or revoked; make another with 'tokens create'"));
  }

  /** Acts as a user with no password, which only a sandbox allows. */
  public Session inSandboxAs(String name) {
    View view = ledger.view();
    if (!Installation.of(view).sandbox()) {
      throw Refusal.of(
          Refusal.Kind.NOT_SIGNED_IN,
          "--as is accepted only by a sandbox; sign in with a token or a password");
    }
    User user = Roster.get(view, name);
    if (user.disabled()) {
      throw Refusal.of(
          Refusal.Kind.NOT_SIGNED_IN, user.name() + " is disabled; 'users enable' undoes that");
    }
    return new Session(user.actor(), view.commit());
  }
}
