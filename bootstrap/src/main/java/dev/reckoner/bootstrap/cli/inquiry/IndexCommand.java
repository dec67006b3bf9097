package dev.reckoner.bootstrap.cli.inquiry;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.inquiry.IndexInquiry;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.CatalogueAction;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.Standing;
import dev.reckoner.bootstrap.cli.Terminal;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner indices show MQCPGC0I",
      "  reckoner indices show --home trial MQCP103E --format csv"
    })
final class IndexCommand extends CatalogueAction {
  @Parameters(paramLabel = "ID", description = "The index. As CSV, only its weights are printed.")
  String id;

  @Override
  protected void show(Terminal terminal, IndexInquiry indices, Request request) throws IOException {
    IndexInquiry.Detail detail = indices.show(request, id);
    Sheet.Builder weights = FormatOption.table("component", "commodity", "weight");
    detail
        .weights()
        .forEach(each -> weights.add(each.component(), each.commodity(), each.weight()));
    if (format.isCsv()) {
      format.print(terminal, weights.build());
      return;
    }
    terminal.say(id + "  " + detail.summary().title() + " (" + detail.summary().state() + ")");
    for (IndexInquiry.Version version : detail.versions()) {
      terminal.say("\nFrom " + version.effectiveFrom());
      version
          .terms()
          .forEach(
              (key, value) -> terminal.say(String.format(Locale.ROOT, "  %-21s%s", key, value)));
    }
    if (!weights.isEmpty()) {
      terminal.say("\nWeights at the next rebalancing");
      format.print(terminal, weights.build());
    }
    if (!detail.acts().isEmpty()) {
      terminal.say("\nDecided acts\n  " + String.join("\n  ", detail.acts()));
    }
    if (!detail.heldBy().isEmpty()) {
      terminal.say("\nHeld by " + Standing.some(detail.heldBy()));
    }
  }
}
