package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    footer = {"  reckoner cases withdraw --home trial E2 --reason 'The vendor confirms the value'"})
final class WithdrawReportCommand extends WritingAction {
  @Parameters(paramLabel = "ID", description = "The reported case.")
  String id;

  @Inject ErrorCases errorCases;

  @Override
  protected int run(Terminal terminal, Request request) {
    terminal.say(errorCases.withdraw(request, id).id() + " is withdrawn.");
    return Exit.DONE;
  }
}
