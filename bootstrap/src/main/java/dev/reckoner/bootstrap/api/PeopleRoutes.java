package dev.reckoner.bootstrap.api;

import static dev.reckoner.domain.governance.Role.ADMINISTRATOR;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.people.People;
import dev.reckoner.application.people.Policies;
import dev.reckoner.application.people.Token;
import dev.reckoner.application.people.Tokens;
import dev.reckoner.application.people.Users;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Policy;
import dev.reckoner.domain.governance.Role;
import dev.reckoner.domain.governance.User;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sign-in, users, tokens and the policy of approval. */
final class PeopleRoutes {
  private static final int SIGN_IN_DAYS = 1;

  record Credentials(String name, String password) {}

  record NewUser(String name, List<Role> roles, @Nullable String password) {}

  record Named(String name) {}

  record Roles(String name, List<Role> roles) {}

  record PasswordChange(String password, String newPassword) {}

  record NewToken(@Nullable String user, @Nullable String label, @Nullable Integer days) {}

  record PolicyChange(
      @Nullable Integer quorum, @Nullable Boolean secondPerson, @Nullable BigDecimal sourceLimit) {}

  static final List<Route> ALL =
      List.of(
          Route.post("/sign-in", "Trade a password for a token that lasts a day", Credentials.class)
              .being(Route.Trait.OPEN, Route.Trait.SECRET)
              .one(Tokens.Issued.class, PeopleRoutes::signIn),
          Route.get("/me", "The token's user", Route.None.class)
              .one(Actor.class, (call, none) -> call.request().actor()),
          Route.post("/me/password", "Change your own password", PasswordChange.class)
              .one(Actor.class, PeopleRoutes::changePassword),
          Route.get("/users", "The users and their roles", Route.None.class)
              .byAllButReaders()
              .many(User.class, (call, none) -> call.use(Users.class).list(call.request())),
          Route.post(
                  "/users",
                  "Add a user. One with no password signs in only with a token",
                  NewUser.class)
              .by(ADMINISTRATOR)
              .one(
                  User.class,
                  (call, user) ->
                      call.use(Users.class)
                          .add(
                              call.request(),
                              user.name(),
                              Set.copyOf(user.roles()),
                              user.password())),
          Route.post("/users/{name}/roles", "Replace a user's roles", Roles.class)
              .by(ADMINISTRATOR)
              .one(
                  User.class,
                  (call, user) ->
                      call.use(Users.class)
                          .setRoles(call.request(), user.name(), Set.copyOf(user.roles()))),
          Route.post(
                  "/users/{name}/disable", "Disable a user, and revoke their tokens", Named.class)
              .by(ADMINISTRATOR)
              .one(
                  User.class,
                  (call, user) ->
                      call.use(Users.class).setDisabled(call.request(), user.name(), true)),
          Route.post("/users/{name}/enable", "Enable a user again", Named.class)
              .by(ADMINISTRATOR)
              .one(
                  User.class,
                  (call, user) ->
                      call.use(Users.class).setDisabled(call.request(), user.name(), false)),
          Route.post("/users/{name}/password", "Reset another user's password", Credentials.class)
              .by(ADMINISTRATOR)
              .one(
                  User.class,
                  (call, user) ->
                      call.use(Users.class)
                          .resetPassword(call.request(), user.name(), user.password())),
          Route.get(
                  "/tokens",
                  "Your tokens; everyone's for an administrator or an auditor",
                  Route.None.class)
              .many(Token.class, (call, none) -> call.use(Tokens.class).list(call.request())),
          Route.post(
                  "/tokens",
                  "Make a token, by default for yourself. Its secret is shown only now",
                  NewToken.class)
              .being(Route.Trait.SECRET)
              .one(
                  Tokens.Issued.class,
                  (call, token) ->
                      call.use(Tokens.class)
                          .create(
                              call.request(),
                              Objects.toString(token.user(), call.request().actor().name()),
                              Objects.toString(token.label(), ""),
                              token.days())),
          Route.post(
                  "/tokens/{id}/revoke",
                  "Revoke a token of yours, or anyone's for an administrator",
                  Route.Id.class)
              .one(
                  Token.class,
                  (call, token) -> call.use(Tokens.class).revoke(call.request(), token.id())),
          Route.get(
                  "/policy",
                  "The quorum, and whether a restatement needs a second person",
                  Route.None.class)
              .one(Policy.class, (call, none) -> call.use(Policies.class).get()),
          Route.post("/policy", "Change them", PolicyChange.class)
              .by(ADMINISTRATOR)
              .one(
                  Policy.class,
                  (call, change) ->
                      call.use(Policies.class)
                          .set(
                              call.request(),
                              change.quorum(),
                              change.secondPerson(),
                              change.sourceLimit())));

  private PeopleRoutes() {}

  private static Tokens.Issued signIn(Call call, Credentials given) {
    Actor actor =
        call.hosting()
            .signIns()
            .attempt(
                call.client(),
                given.name(),
                () -> call.use(People.class).signIn(given.name(), given.password()));
    return call.use(Tokens.class).create(Request.by(actor), actor.name(), "sign-in", SIGN_IN_DAYS);
  }

  private static Actor changePassword(Call call, PasswordChange change) {
    call.use(Users.class).changePassword(call.request(), change.password(), change.newPassword());
    return call.request().actor();
  }
}
