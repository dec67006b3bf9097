package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.publication.PublicationTime;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    footer = {"  reckoner cases --home trial", "  reckoner cases --home trial --open --format csv"})
final class CasesCommand extends ReadingAction {
  @Option(names = "--open", description = "Only those that are not settled.")
  boolean open;

  @Mixin FormatOption format;

  @Inject ErrorCases errorCases;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    Sheet.Builder table =
        FormatOption.table(
            "id",
            "state",
            "kind",
            "known-at",
            "window-ends",
            "indices",
            "levels",
            "first-date",
            "last-date",
            "largest-bp",
            "impact",
            "cause");
    for (ErrorCase each : errorCases.list(request)) {
      if (!open || each.state().isOpen()) {
        Optional<ErrorCase.Shown> shown = Optional.ofNullable(each.impact());
        table.add(
            each.id(),
            Words.of(each.state()),
            Words.of(each.kind()),
            PublicationTime.text(each.knownAt()),
            each.windowEnd() == null ? "" : PublicationTime.text(each.windowEnd().minusSeconds(1)),
            cell(shown.map(ErrorCase.Shown::indices)),
            cell(shown.map(ErrorCase.Shown::levels)),
            cell(shown.map(ErrorCase.Shown::firstDate)),
            cell(shown.map(ErrorCase.Shown::lastDate)),
            cell(shown.map(ErrorCase.Shown::largestBasisPoints)),
            cell(shown.map(ErrorCase.Shown::id)),
            each.cause());
      }
    }
    format.print(terminal, table.build());
    return Exit.DONE;
  }

  private static Object cell(Optional<?> value) {
    return value.isPresent() ? value.get() : "";
  }
}
