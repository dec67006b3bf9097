package dev.reckoner.bootstrap.cli.reference;

import dev.reckoner.application.breaks.Break;
import dev.reckoner.application.breaks.Breaks;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner breaks explain B1 --home trial --reason \"Their price was stale; they agree\""
    })
final class ExplainBreakCommand extends WritingAction {
  @Parameters(
      paramLabel = "ID",
      description = "As 'breaks' lists it. The reason is its explanation.")
  String id;

  @Inject Breaks breaks;

  @Override
  protected int run(Terminal terminal, Request request) {
    Break explained = breaks.explain(request, id);
    terminal.say(explained.id() + " is explained, and closed: " + explained.headline());
    return Exit.DONE;
  }
}
