package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Proposals;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(footer = {"  reckoner proposals withdraw --home trial P1 --reason 'Wrong date'"})
final class WithdrawProposalCommand extends WritingAction {
  @Parameters(paramLabel = "ID", description = "The proposal.")
  String id;

  @Inject Proposals proposals;

  @Override
  protected int run(Terminal terminal, Request request) {
    terminal.say(proposals.withdraw(request, id).id() + " is withdrawn.");
    return Exit.DONE;
  }
}
