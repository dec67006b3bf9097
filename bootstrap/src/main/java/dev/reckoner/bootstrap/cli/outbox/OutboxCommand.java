package dev.reckoner.bootstrap.cli.outbox;

import dev.reckoner.application.delivery.Channel;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.wiring.Workplace;
import java.io.IOException;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(footer = {"  reckoner outbox --home trial", "  reckoner outbox --home trial --format csv"})
final class OutboxCommand extends ReadingAction {
  @Mixin FormatOption format;

  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) throws IOException {
    Outbox.requireOperator(request);
    Sheet.Builder table =
        FormatOption.table("channel", "backlog", "lag-seconds", "next", "failure");
    for (Channel channel : workplace.channels()) {
      Outbox.Backlog backlog = workplace.get(Outbox.class).backlog(channel.name());
      table.add(
          channel.name(),
          backlog.messages(),
          backlog.lag(workplace.clock().instant()).toSeconds(),
          Objects.toString(backlog.next(), ""),
          Objects.toString(backlog.failure(), ""));
    }
    format.print(terminal, table.build());
    workplace.get(Alerts.class).unheardOrUnhearable().ifPresent(terminal::warn);
    return Exit.DONE;
  }
}
