package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.daily.DailyRun;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.application.upgrade.Editions;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Progress;
import dev.reckoner.bootstrap.cli.RunPrinter;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import dev.reckoner.domain.edition.Edition;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner editions adopt --home trial --impact 5e1f03ab --reason 'Release notes read'"
    })
final class AdoptCommand extends WritingAction {
  @Option(
      names = "--impact",
      paramLabel = "ID",
      description = "The impact that the preview showed. Needed if official levels change.")
  @Nullable String impact;

  @Inject DailyRun dailyRun;
  @Inject Editions editions;

  @Override
  protected int run(Terminal terminal, Request request) {
    Effect effect =
        Progress.during(
            terminal, "Calculating the whole history", () -> editions.adopt(request, impact));
    terminal.say(
        "Edition "
            + Edition.NEWEST.number()
            + " is adopted. "
            + (effect.cases().isEmpty()
                ? "No official level changes."
                : "The indices whose official levels it changes move to it only if their case is"
                    + " restated."));
    new RunPrinter(terminal).followUp(dailyRun, request);
    return Exit.DONE;
  }
}
