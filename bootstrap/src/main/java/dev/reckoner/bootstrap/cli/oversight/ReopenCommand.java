package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import dev.reckoner.bootstrap.wiring.Workplace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner cases reopen --home trial E1 --as agent-1 --reason 'An investor has objected'"
    })
final class ReopenCommand extends WritingAction {
  @Parameters(paramLabel = "ID", description = "The declined case.")
  String id;

  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) {
    terminal.say(workplace.get(ErrorCases.class).reopen(request, id).id() + " is reopened.");
    Aftermath.settle(terminal, workplace, request);
    return Exit.DONE;
  }
}
