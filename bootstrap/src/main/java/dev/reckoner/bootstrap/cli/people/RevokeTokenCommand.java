package dev.reckoner.bootstrap.cli.people;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.people.Token;
import dev.reckoner.application.people.Tokens;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(footer = {"  reckoner tokens revoke --home /var/lib/reckoner --user admin T3"})
final class RevokeTokenCommand extends WritingAction {
  @Parameters(paramLabel = "ID", description = "The token's id, as 'tokens' lists it.")
  String id;

  @Inject Tokens tokens;

  @Override
  protected int run(Terminal terminal, Request request) {
    Token token = tokens.revoke(request, id);
    terminal.say("Token " + token.id() + " of " + token.user() + " is revoked.");
    return Exit.DONE;
  }
}
