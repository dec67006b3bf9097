package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Notices;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Standing;
import dev.reckoner.bootstrap.cli.Terminal;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(footer = {"  reckoner notices --home trial --index MQCP103E --from 2024-01-01"})
final class NoticesCommand extends ReadingAction {
  @Option(names = "--index", paramLabel = "ID", description = "Only those about this index.")
  List<String> indices = new ArrayList<>();

  @Option(names = "--from", paramLabel = "DATE", description = "The first day.")
  @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day.")
  @Nullable LocalDate to;

  @Mixin FormatOption format;

  @Inject Notices notices;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    Sheet.Builder table = FormatOption.table("id", "date", "title", "indices");
    for (Notices.Notice notice : notices.list(request, indices, from, to)) {
      Message message = notice.message();
      table.add(
          notice.id(),
          message.date(),
          message.title(),
          format.isCsv() ? String.join(" ", message.indices()) : Standing.some(message.indices()));
    }
    format.print(terminal, table.build());
    return Exit.DONE;
  }
}
