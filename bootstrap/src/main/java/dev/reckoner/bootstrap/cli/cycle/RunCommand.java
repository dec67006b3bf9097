package dev.reckoner.bootstrap.cli.cycle;

import dev.reckoner.application.daily.DailyRun;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.RunPrinter;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;

/** Fetches, runs the cycle and delivers. */
@Command(
    footer = {
      "  reckoner run --home /var/lib/reckoner",
      "  reckoner run --home trial --now 2024-01-02T18:00:00-05:00"
    })
final class RunCommand extends WritingAction {
  @Inject DailyRun dailyRun;

  @Override
  protected int run(Terminal terminal, Request request) {
    RunPrinter printer = new RunPrinter(terminal);
    return printer.conclude(dailyRun.run(request, printer));
  }
}
