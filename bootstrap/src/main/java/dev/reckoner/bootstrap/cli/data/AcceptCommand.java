package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.preview.DataPreviews;
import dev.reckoner.application.preview.Foreseen;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.market.SuspectValue;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin PreviewOption preview;

  @Inject DataPreviews dataPreviews;

  @Override
  protected boolean writes() {
    return !preview.isAsked();
  }

  @Override
  int decide(Terminal terminal, Request request) {
    HeldValues.Picking values =
        choice.get().among(rejected ? SuspectValue.State.REJECTED : SuspectValue.State.HELD);
    if (preview.isAsked()) {
      Foreseen<HeldValues.Decided> foreseen = dataPreviews.accept(request, values);
      print(terminal, "would be ", foreseen.outcome());
      return PreviewOption.conclude(terminal, foreseen.effect());
    }
    return conclude(
        terminal, request, heldValues.decide(request, values, SuspectValue.State.ACCEPTED));
  }
}
