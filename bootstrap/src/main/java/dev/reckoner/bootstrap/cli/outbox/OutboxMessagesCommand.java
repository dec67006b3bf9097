package dev.reckoner.bootstrap.cli.outbox;

import dev.reckoner.application.delivery.Channel;
import dev.reckoner.application.delivery.Fates;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.Words;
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

  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) throws IOException {
    Outbox.requireOperator(request);
    List<String> channels = workplace.channels().stream().map(Channel::name).toList();
    List<Outbox.Posted> messages = workplace.get(Outbox.class).messages(from);
    Fates fates = workplace.get(Outbox.class).fates(messages);
    Sheet.Builder table = FormatOption.table("id", "kind", "date", "channels");
    for (Outbox.Posted message : messages) {
      table.add(
          message.id(),
          Words.of(message.kind()),
          message.date(),
          channels.stream()
              .map(channel -> channel + "=" + Words.of(fates.at(channel, message.id())))
              .collect(Collectors.joining(" ")));
    }
    format.print(terminal, table.build());
    return Exit.DONE;
  }
}
