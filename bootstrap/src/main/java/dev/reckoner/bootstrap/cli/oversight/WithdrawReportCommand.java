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
    footer = {"  reckoner cases withdraw --home trial E2 --reason 'The vendor confirms the value'"})
final class WithdrawReportCommand extends WritingAction {
  @Parameters(paramLabel = "ID", description = "The reported case.")
  String id;

  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) {
    terminal.say(workplace.get(ErrorCases.class).withdraw(request, id).id() + " is withdrawn.");
    return Exit.DONE;
  }
}
