package dev.reckoner.bootstrap.cli.outbox;

import dev.reckoner.application.delivery.Fates;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Words;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(footer = {"  reckoner outbox messages --home trial --from 2024-01-02"})
final class OutboxMessagesCommand extends ReadingAction {
  @Option(names = "--from", paramLabel = "DATE", description = "The first day that they are about.")
  @Nullable LocalDate from;

  @Mixin FormatOption format;

  @Inject Outbox outbox;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {

    List<Outbox.Posted> messages = outbox.messages(request, from);
    Fates fates = outbox.fates(request, messages);
    Sheet.Builder table = FormatOption.table("id", "kind", "date", "channels");
    for (Outbox.Posted message : messages) {
      table.add(
          message.id(),
          Words.of(message.kind()),
          message.date(),
          fates.of(message.id()).entrySet().stream()
              .map(each -> each.getKey() + "=" + Words.of(each.getValue()))
              .collect(Collectors.joining(" ")));
    }
    format.print(terminal, table.build());
    return Exit.DONE;
  }
}
