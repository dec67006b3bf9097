package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Proposals;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import dev.reckoner.bootstrap.wiring.Workplace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(footer = {"  reckoner proposals withdraw --home trial P1 --reason 'Wrong date'"})
final class WithdrawProposalCommand extends WritingAction {
  @Parameters(paramLabel = "ID", description = "The proposal.")
  String id;

  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) {
    terminal.say(workplace.get(Proposals.class).withdraw(request, id).id() + " is withdrawn.");
    return Exit.DONE;
  }
}
