package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Proposal;
import dev.reckoner.application.oversight.Proposals;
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
import picocli.CommandLine.Option;

@Command(footer = {"  reckoner proposals --home trial --open"})
final class ProposalsCommand extends ReadingAction {
  @Option(names = "--open", description = "Only those that are not decided.")
  boolean open;

  @Mixin FormatOption format;

  @Inject Proposals proposals;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    Sheet.Builder table =
        FormatOption.table(
            "id", "state", "act", "effective", "proposed-by", "proposed-at", "impact", "summary");
    for (Proposal each : proposals.list(request)) {
      if (!open || each.state().isOpen()) {
        table.add(
            each.id(),
            Words.of(each.state()),
            Words.of(each.act().type()),
            Objects.toString(each.effective(), ""),
            each.proposedBy(),
            PublicationTime.text(each.proposedAt()),
            each.impact(),
            each.summary());
      }
    }
    format.print(terminal, table.build());
    return Exit.DONE;
  }
}
