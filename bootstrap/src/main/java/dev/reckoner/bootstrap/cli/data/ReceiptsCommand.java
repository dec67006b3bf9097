package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.intake.Receipt;
import dev.reckoner.application.intake.Receipts;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.publication.PublicationTime;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner receipts --home trial --from 2024-01-01",
      "  reckoner receipts --home trial --refused --format csv"
    })
final class ReceiptsCommand extends ReadingAction {
  @Option(names = "--from", paramLabel = "DATE", description = "The first day of receipt.")
  @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day of receipt.")
  @Nullable LocalDate to;

  @Option(names = "--refused", description = "Only the files from sources that were refused.")
  boolean refused;

  @Mixin FormatOption format;

  @Inject Receipts receipts;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    Sheet.Builder table =
        FormatOption.table(
            "id",
            "received",
            "file",
            "state",
            "source",
            "vendor",
            "format",
            "new",
            "changed",
            "known",
            "held",
            "findings",
            "hash");
    for (Receipts.Listed listed : receipts.list(request, from, to)) {
      Receipt each = listed.receipt();
      if (!refused || each.isRefused()) {
        table.add(
            listed.id(),
            PublicationTime.text(each.receivedAt()),
            each.file(),
            each.isRefused() ? "refused" : "taken",
            each.source(),
            each.vendor(),
            each.format(),
            each.added(),
            each.changed(),
            each.unchanged(),
            each.held(),
            each.report().stream()
                .map(failures -> failures.count() + " " + Words.of(failures.check()))
                .collect(Collectors.joining("; ")),
            format.isCsv() ? each.hash() : each.hash().substring(0, 12));
      }
    }
    format.print(terminal, table.build());
    return Exit.DONE;
  }
}
