package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Notices;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(footer = {"  reckoner notices show --home trial 12-7"})
final class NoticeCommand extends ReadingAction {
  @Parameters(paramLabel = "ID", description = "The notice, as 'notices' lists it.")
  String id;

  @Option(names = "--all", description = "Shows long tables whole.")
  boolean all;

  @Inject Notices notices;

  @Override
  protected int run(Terminal terminal, Request request) {
    Message message = notices.get(request, id).message();
    Printout page = new Printout(terminal, all);
    page.line(message.date() + "  " + message.title() + "\n\n" + message.text().stripTrailing());
    message.sheets().forEach(sheet -> page.table(sheet.path(), sheet));
    return Exit.DONE;
  }
}
