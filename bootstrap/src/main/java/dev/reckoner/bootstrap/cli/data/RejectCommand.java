package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Terminal;
import picocli.CommandLine.Command;

@Command(footer = "  reckoner held reject --home trial --series CTH2024 --reason \"Sent in cents\"")
final class RejectCommand extends HeldDecision {

  @Override
  int decide(Terminal terminal, Request request) {
    return conclude(terminal, request, heldValues.reject(request, choice.get()));
  }
}
