package dev.reckoner.bootstrap.cli.reference;

import dev.reckoner.application.daily.DailyRun;
import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.reference.ReferenceIntake;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.RunPrinter;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner reference end MINE --home trial --reason \"The wrong series was paired\""
    })
final class EndReferenceCommand extends WritingAction {
  @Parameters(paramLabel = "ID", description = "The index.")
  String index;

  @Option(
      names = "--side",
      paramLabel = "agent|ticker",
      description =
          "Another agent's levels (the default), or ours as a vendor's ticker shows them.")
  OtherSide side = OtherSide.AGENT;

  @Inject ReferenceIntake references;
  @Inject DailyRun dailyRun;

  @Override
  protected int run(Terminal terminal, Request request) {
    terminal.say(
        references.end(request, index, side).index()
            + " is no longer reconciled with "
            + side.title()
            + ", whose levels no longer stand.");
    dailyRun.reconcile(request, new RunPrinter(terminal));
    return Exit.DONE;
  }
}
