package dev.reckoner.bootstrap.cli.people;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.people.Users;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.SignIn;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;

@Command(footer = {"  reckoner users password --home /var/lib/reckoner --user agent-1"})
final class PasswordCommand extends WritingAction {
  @Inject Users users;

  @Override
  protected Terminal askMore(Terminal terminal) {
    return SignIn.ask(
        SignIn.ask(terminal, SignIn.PASSWORD, "Present password", false),
        SignIn.NEW_PASSWORD,
        "New password",
        true);
  }

  @Override
  protected int run(Terminal terminal, Request request) {
    users.changePassword(
        request,
        SignIn.secret(terminal, SignIn.PASSWORD),
        SignIn.secret(terminal, SignIn.NEW_PASSWORD));
    terminal.say("The password of " + request.actor().name() + " is changed.");
    return Exit.DONE;
  }
}
