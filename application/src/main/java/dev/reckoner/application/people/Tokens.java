package dev.reckoner.application.people;

import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.governance.Permission;
import dev.reckoner.domain.governance.User;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Issues and revokes the tokens with which programs sign in. */
public final class Tokens {
  private static final Pattern FORM = Pattern.compile("rk_(T\\d{1,9})_[0-9a-f]{64}");
  private static final int LONGEST_DAYS = 3660;
  private static final int LONGEST_LABEL = 100;

  /** A new token. Its secret is known only now. */
  public record Issued(Token token, String secret) {
    @Override
    public String toString() {
      return token.toString();
    }
  }

  private final Ledger ledger;

  public Tokens(Ledger ledger) {
    this.ledger = ledger;
  }

  /** One's own; everyone's for an administrator or an auditor. */
  public List<Token> list(Request request) {
    request.require(Permission.KEEP_OWN_ACCOUNT);

    return ledger.view().standing(Roster.TOKENS).values().stream()
        .filter(
            token ->
                token.user().equals(request.actor().name())
                    || request.may(Permission.READ_ALL_TOKENS))
        .toList();
  }

  /**
   * For oneself. An administrator can also issue one for a user who has no password, such as a
   * program.
   *
   * @param days null for a token that lasts until it is revoked
   */
  public Issued create(Request request, String name, String label, @Nullable Integer days) {
    request.require(Permission.KEEP_OWN_ACCOUNT);
    boolean own = request.actor().name().equals(User.spelling(name));
    if (!own) {
      request.require(Permission.KEEP_USERS);
    }
    if (days != null && (days < 1 || days > LONGEST_DAYS)) {
      throw Refusal.of(
          "a token lasts 1 to " + LONGEST_DAYS + " days; give another number, or none");
    }
    if (label.length() > LONGEST_LABEL) {
      throw Refusal.of("a token's label has at most " + LONGEST_LABEL + " characters; shorten it");
    }
    return ledger.write(
        request,
        "create-token",
        draft -> {
          View view = draft.view();
          User user = Roster.get(view, name);
          if (user.disabled()) {
            throw Refusal.of(user.name() + " is disabled; enable the user first");
          }
          if (!own
              && view.standing(Roster.PASSWORDS).containsKey(user.name())
              && !Installation.of(view).sandbox()) {
            throw Refusal.of(
                Refusal.Kind.FORBIDDEN,
                user.name()
                    + " has a password, and so makes their own tokens; ask them to make one",
                Remedy.Use.CREATE_TOKEN);
          }
          String id = "T" + (view.standing(Roster.TOKENS).size() + 1);
          String secret = "rk_" + id + "_" + Secrets.random(32);
          Token token =
              new Token(
                  id,
                  user.name(),
                  label.strip(),
                  draft.now(),
                  days == null ? null : draft.now().plus(Duration.ofDays(days)),
                  false);
          draft.add(Roster.TOKENS, id, token);
          draft.add(Roster.TOKEN_HASHES, id, TokenHash.of(secret));
          draft.describe(id + " for " + user.name());
          return new Issued(token, secret);
        });
  }

  /** One's own, or anyone's for an administrator. */
  public Token revoke(Request request, String id) {
    request.require(Permission.KEEP_OWN_ACCOUNT);
    return ledger.write(
        request,
        "revoke-token",
        draft -> {
          Token token = draft.view().standing(Roster.TOKENS).get(id.toUpperCase(Locale.ROOT));
          if (token == null) {
            // What was given is not repeated: it may be the secret itself.
            throw Refusal.of(
                Refusal.Kind.NOT_FOUND,
                "there is no such token; give its id, such as T1. Look it up",
                Remedy.Use.TOKENS);
          }
          if (!token.user().equals(request.actor().name())) {
            request.require(Permission.KEEP_USERS);
          }
          draft.describe(token.id() + " of " + token.user());
          return revoke(draft, token);
        });
  }

  /** Empty if the text is no token. */
  static String idIn(String secret) {
    Matcher form = FORM.matcher(secret);
    return form.matches() ? form.group(1) : "";
  }

  static void revokeAll(Draft draft, String user) {
    for (Token token : draft.view().standing(Roster.TOKENS).values()) {
      if (token.user().equals(user)) {
        revoke(draft, token);
      }
    }
  }

  private static Token revoke(Draft draft, Token token) {
    Token revoked =
        new Token(
            token.id(), token.user(), token.label(), token.createdAt(), token.expiresAt(), true);
    if (!token.revoked()) {
      draft.add(Roster.TOKENS, token.id(), revoked);
    }
    return revoked;
  }
}
