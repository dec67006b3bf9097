package dev.reckoner.bootstrap.cli.data;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.intake.Withdrawals;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.preview.DataPreviews;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.HomeAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.market.Observation;
import jakarta.inject.Inject;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    footer =
        "  reckoner withdraw --home trial CLK2024 2024-01-02 --reason \"No settlement was"
            + " published\"")
final class WithdrawCommand extends HomeAction {
  @Parameters(index = "0", paramLabel = "SERIES", description = "The series.")
  String series;

  @Parameters(index = "1", paramLabel = "DATE", description = "The value's date.")
  LocalDate date;

  @Option(
      names = "--vendor",
      paramLabel = "NAME",
      description = "Whose value, if several vendors have one.")
  @Nullable String vendor;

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
      return PreviewOption.conclude(
          terminal, dataPreviews.withdraw(request, series, date, vendor).effect());
    }
    Observation old = withdrawals.withdraw(request, series, date, vendor);
    terminal.say(
        "withdrew "
            + series
            + " "
            + requireNonNull(old.value()).toPlainString()
            + " for "
            + date
            + " from "
            + old.origin().vendor()
            + "; the next run assesses it");
    return Exit.DONE;
  }
}
