package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Proposal;
import dev.reckoner.application.oversight.Proposals;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Progress;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(footer = {"  reckoner proposals refresh --home trial P1"})
final class RefreshCommand extends WritingAction {
  @Parameters(paramLabel = "ID", description = "The proposal.")
  String id;

  @Inject Proposals proposals;

  @Override
  protected int run(Terminal terminal, Request request) {
    Proposal before = proposals.get(request, id).proposal();
    String impact =
        Progress.during(terminal, "Working out the impact", () -> proposals.refresh(request, id))
            .proposal()
            .impact();
    terminal.say(
        impact.equals(before.impact())
            ? before.id() + " is not stale: impact " + impact + " stands."
            : before.id()
                + " now shows impact "
                + impact
                + ", and earlier votes have lapsed. 'proposals show "
                + before.id()
                + "' has it.");
    return Exit.DONE;
  }
}
