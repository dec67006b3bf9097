package dev.reckoner.bootstrap.cli.inquiry;

import dev.reckoner.application.cycle.Sheets;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.inquiry.IndexInquiry;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.CatalogueAction;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.Standing;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.calculation.Outlook;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner outlook --home trial",
      "  reckoner outlook --index MQCP807E --from 2025-01-01 --to 2025-03-31 --format csv"
    })
final class OutlookCommand extends CatalogueAction {
  @Option(names = "--index", paramLabel = "ID", description = "By default, every index.")
  List<String> ids = new ArrayList<>();

  @Option(names = "--from", paramLabel = "DATE", description = "By default, today.")
  @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "By default, a month on.")
  @Nullable LocalDate to;

  @Override
  protected void show(Terminal terminal, IndexInquiry indices, Request request) throws IOException {
    List<Outlook> coming = indices.outlook(request, ids, from, to);
    if (format.isCsv()) {
      format.print(terminal, Sheets.calendar(coming.stream()));
      return;
    }
    Sheet.Builder table = FormatOption.table("date", "event", "detail", "indices");
    coming.stream()
        .collect(
            Collectors.groupingBy(
                each -> List.of(each.date().toString(), Words.of(each.kind()), each.detail()),
                LinkedHashMap::new,
                Collectors.mapping(Outlook::index, Collectors.toList())))
        .forEach(
            (event, some) ->
                table.add(event.get(0), event.get(1), event.get(2), Standing.some(some)));
    format.print(terminal, table.build());
  }
}
