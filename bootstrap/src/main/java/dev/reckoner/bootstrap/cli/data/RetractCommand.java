package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.intake.Withdrawals;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.preview.DataPreviews;
import dev.reckoner.application.preview.Foreseen;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.HomeAction;
import dev.reckoner.bootstrap.cli.Terminal;
import jakarta.inject.Inject;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    footer =
        "  reckoner retract --home trial CL --date 2024-01-02 --kind limit-price --reason"
            + " \"Declared in error\"")
final class RetractCommand extends HomeAction {
  @Parameters(
      paramLabel = "SUBJECT",
      description = "A series, root, commodity or calendar, as 'facts' lists it.")
  String subject;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "Its date, if the subject has several facts.")
  @Nullable LocalDate date;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "Its kind, if that date has several.")
  @Nullable String kind;

  @Mixin PreviewOption preview;

  @Inject DataPreviews dataPreviews;
  @Inject Withdrawals withdrawals;

  @Override
  protected boolean writes() {
    return !preview.isAsked();
  }

  @Override
  protected int run(Terminal terminal, Request request) {
    if (preview.isAsked()) {
      Foreseen<Withdrawals.Standing> foreseen = dataPreviews.retract(request, subject, date, kind);
      terminal.sayPlain("would retract: " + foreseen.outcome().text());
      return PreviewOption.conclude(terminal, foreseen.effect());
    }
    terminal.sayPlain(
        "retracted: "
            + withdrawals.retract(request, subject, date, kind).text()
            + "; the next run assesses it");
    return Exit.DONE;
  }
}
