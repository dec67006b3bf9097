package dev.reckoner.bootstrap.cli.outbox;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.watch.Alert;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    footer = {"  reckoner alerts acknowledge A3 --home trial --reason \"The vendor is on it\""})
final class AcknowledgeCommand extends WritingAction {
  @Parameters(paramLabel = "ID", description = "As 'alerts' lists it.")
  String id;

  @Inject Alerts alerts;

  @Override
  protected int run(Terminal terminal, Request request) {
    Alert alert = alerts.acknowledge(request, id);
    terminal.say(alert.id() + " is acknowledged, and is not repeated: " + alert.title());
    return Exit.DONE;
  }
}
