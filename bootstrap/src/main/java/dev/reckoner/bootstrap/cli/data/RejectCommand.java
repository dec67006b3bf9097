package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.wiring.Workplace;
import picocli.CommandLine.Command;

@Command(footer = "  reckoner held reject --home trial --series CTH2024 --reason \"Sent in cents\"")
final class RejectCommand extends HeldDecision {
  @Override
  int decide(Terminal terminal, Workplace workplace, Request request) {
    return conclude(
        terminal,
        workplace,
        request,
        workplace.get(HeldValues.class).reject(request, choice.get()));
  }
}
