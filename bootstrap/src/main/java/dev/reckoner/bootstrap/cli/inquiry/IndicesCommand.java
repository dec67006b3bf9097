package dev.reckoner.bootstrap.cli.inquiry;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.inquiry.IndexInquiry;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.CatalogueAction;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.Terminal;
import java.io.IOException;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner indices list --search gold",
      "  reckoner indices list --home trial --format csv"
    })
final class IndicesCommand extends CatalogueAction {
  @Option(
      names = "--search",
      paramLabel = "TEXT",
      description = "Only those with each of these words in their id or title.")
  String search = "";

  @Override
  protected void show(Terminal terminal, IndexInquiry indices, Request request) throws IOException {
    Sheet.Builder table =
        FormatOption.table(
            "index", "type", "manual", "currency", "start-date", "live-date", "state", "title");
    indices.list(request).stream()
        .filter(each -> each.matches(search))
        .forEach(
            each ->
                table.add(
                    each.id(),
                    each.type(),
                    each.manual(),
                    each.currency(),
                    each.startDate(),
                    Objects.toString(each.liveDate(), ""),
                    each.state(),
                    each.title()));
    format.print(terminal, table.build());
  }
}
