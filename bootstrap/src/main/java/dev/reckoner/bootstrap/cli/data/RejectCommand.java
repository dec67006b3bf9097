package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.domain.market.SuspectValue;
import java.util.List;
import picocli.CommandLine.Command;

@Command(footer = "  reckoner held reject --home trial --series CTH2024 --reason \"Sent in cents\"")
final class RejectCommand extends HeldDecision {
  @Override
  List<SuspectValue> decide(HeldValues values, Request request, HeldValues.Choice chosen) {
    return values.reject(request, chosen);
  }
}
