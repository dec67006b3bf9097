package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.intake.Withdrawals;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner facts --home trial --subject CL",
      "  reckoner facts --home trial --date 2024-01-02 --format csv"
    })
final class FactsCommand extends ReadingAction {
  @Option(
      names = "--subject",
      paramLabel = "NAME",
      description = "A series, root, commodity or calendar.")
  @Nullable String subject;

  @Option(names = "--date", paramLabel = "DATE", description = "Only those of a date.")
  @Nullable LocalDate date;

  @Mixin FormatOption format;

  @Inject Withdrawals withdrawals;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    Sheet.Builder table = FormatOption.table("date", "subject", "kind", "fact", "place");
    withdrawals
        .facts(request, subject, date)
        .forEach(
            fact -> table.add(fact.date(), fact.subject(), fact.kind(), fact.text(), fact.place()));
    format.print(terminal, table.build());
    return Exit.DONE;
  }
}
