package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.intake.Receipt;
import dev.reckoner.application.intake.Receipts;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.publication.PublicationTime;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(footer = "  reckoner receipts show --home trial 2-0")
final class ShowReceiptCommand extends ReadingAction {
  @Parameters(paramLabel = "ID", description = "As 'receipts' lists it.")
  String id;

  @Inject Receipts receipts;

  @Override
  protected int run(Terminal terminal, Request request) {
    Receipt receipt = receipts.get(request, id);
    List<String> lines =
        new ArrayList<>(
            List.of(
                receipt.summary(),
                "received "
                    + PublicationTime.text(receipt.receivedAt())
                    + " by "
                    + receipt.receivedBy()
                    + (receipt.source().isEmpty() ? "" : " from source " + receipt.source()),
                "SHA-256 " + receipt.hash()));
    lines.addAll(receipt.problems());
    lines.addAll(receipt.warnings());
    for (Receipt.Failures failures : receipt.report()) {
      lines.add(
          Words.of(failures.check())
              + ": "
              + failures.count()
              + (failures.count() > failures.notes().size()
                  ? ", of which " + failures.notes().size() + " are listed"
                  : ""));
      failures.notes().forEach(note -> lines.add("  " + note.describe(receipt.file())));
    }
    lines.forEach(terminal::sayPlain);
    return Exit.DONE;
  }
}
