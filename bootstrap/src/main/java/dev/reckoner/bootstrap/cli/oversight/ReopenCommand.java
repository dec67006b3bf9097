package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.daily.DailyRun;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.RunPrinter;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner cases reopen --home trial E1 --as agent-1 --reason 'An investor has objected'"
    })
final class ReopenCommand extends WritingAction {
  @Parameters(paramLabel = "ID", description = "The declined case.")
  String id;

  @Inject DailyRun dailyRun;
  @Inject ErrorCases errorCases;

  @Override
  protected int run(Terminal terminal, Request request) {
    terminal.say(errorCases.reopen(request, id).id() + " is reopened.");
    new RunPrinter(terminal).followUp(dailyRun, request);
    return Exit.DONE;
  }
}
