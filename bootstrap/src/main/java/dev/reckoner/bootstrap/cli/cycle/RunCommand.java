package dev.reckoner.bootstrap.cli.cycle;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.CycleRun;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import dev.reckoner.bootstrap.cli.data.FetchCommand;
import dev.reckoner.bootstrap.wiring.Workplace;
import picocli.CommandLine.Command;

/** Fetches, runs the cycle and delivers. */
@Command(
    footer = {
      "  reckoner run --home /var/lib/reckoner",
      "  reckoner run --home trial --now 2024-01-02T18:00:00-05:00"
    })
final class RunCommand extends WritingAction {
  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) {
    boolean fetched = FetchCommand.pull(terminal, workplace, request, workplace.sources());
    int status = CycleRun.run(terminal, workplace, request);
    return fetched ? status : Exit.REFUSED;
  }
}
