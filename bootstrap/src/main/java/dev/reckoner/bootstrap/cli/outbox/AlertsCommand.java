package dev.reckoner.bootstrap.cli.outbox;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.watch.Alert;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.publication.PublicationTime;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(footer = {"  reckoner alerts --home trial", "  reckoner alerts --home trial --format csv"})
final class AlertsCommand extends ReadingAction {
  @Mixin FormatOption format;

  @Inject Alerts alerts;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    Sheet.Builder table =
        FormatOption.table(
            "id", "state", "raised-at", "told-at", "acknowledged-by", "title", "text");
    for (Alert alert : alerts.open(request)) {
      table.add(
          alert.id(),
          Words.of(alert.state()),
          PublicationTime.text(alert.raisedAt()),
          PublicationTime.text(alert.toldAt()),
          Objects.toString(alert.acknowledgedBy(), ""),
          alert.title(),
          format.isCsv() ? alert.text() : alert.text().lines().findFirst().orElse(""));
    }
    format.print(terminal, table.build());
    alerts.unheardOrUnhearable(request).ifPresent(terminal::warn);
    return Exit.DONE;
  }
}
