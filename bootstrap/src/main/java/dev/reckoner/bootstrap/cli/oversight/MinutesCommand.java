package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Minutes;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.publication.PublicationTime;
import jakarta.inject.Inject;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(footer = {"  reckoner minutes --home trial"})
final class MinutesCommand extends ReadingAction {
  @Mixin FormatOption format;

  @Inject Minutes minutes;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    Sheet.Builder table = FormatOption.table("at", "matter", "author", "text");
    minutes
        .list(request)
        .forEach(
            minute ->
                table.add(
                    PublicationTime.text(minute.at()),
                    minute.matter(),
                    minute.author(),
                    minute.text()));
    format.print(terminal, table.build());
    return Exit.DONE;
  }
}
