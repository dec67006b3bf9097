package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Agenda;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Words;
import jakarta.inject.Inject;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner agenda --home trial --as member-1",
      "  reckoner agenda --home trial --all"
    })
final class AgendaCommand extends ReadingAction {
  @Option(names = "--all", description = "All that is open, whomever it awaits.")
  boolean all;

  @Mixin FormatOption format;

  @Inject Agenda agenda;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    Sheet.Builder table = FormatOption.table("topic", "id", "task", "date", "summary");
    for (Agenda.Item item : all ? agenda.all(request) : agenda.awaiting(request)) {
      table.add(Words.of(item.topic()), item.id(), item.task(), item.since(), item.summary());
    }
    format.print(terminal, table.build());
    return Exit.DONE;
  }
}
