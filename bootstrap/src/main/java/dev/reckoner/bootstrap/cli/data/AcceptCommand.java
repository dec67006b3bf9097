package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.domain.market.SuspectValue;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner held accept --home trial --date 2020-04-20 --reason \"The exchange confirms it\"",
      "  reckoner held accept --home trial --series CL --reason \"A real crash\""
    })
final class AcceptCommand extends HeldDecision {
  @Option(
      names = "--rejected",
      description = "Accepts values that were rejected by mistake, not held ones.")
  boolean rejected;

  @Override
  List<SuspectValue> decide(HeldValues values, Request request, HeldValues.Choice chosen) {
    return rejected ? values.acceptRejected(request, chosen) : values.accept(request, chosen);
  }
}
