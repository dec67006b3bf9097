package dev.reckoner.bootstrap.cli.reference;

import dev.reckoner.application.breaks.Break;
import dev.reckoner.application.breaks.Breaks;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Words;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner breaks --home trial",
      "  reckoner breaks --home trial --all --format csv"
    })
final class BreaksCommand extends ReadingAction {
  @Option(names = "--all", description = "Also those that are closed.")
  boolean all;

  @Mixin FormatOption format;
  @Inject Breaks breaks;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    List<Break> found = breaks.list(request, all);
    if (format.isCsv()) {
      format.print(terminal, table(found));
    } else if (found.isEmpty()) {
      terminal.say("No break is open.");
    } else {
      for (Break each : found) {
        terminal.sayPlain(each.id() + " (" + Words.of(each.state()) + "): " + each.headline());
        terminal.sayPlain("  Cause: " + each.why());
        each.detail().lines().forEach(line -> terminal.sayPlain("  " + line));
        if (each.outcome() != null) {
          terminal.sayPlain(
              "  Closed"
                  + (each.closedBy() == null ? "" : " by " + each.closedBy())
                  + ": "
                  + each.outcome());
        }
      }
    }
    return Exit.DONE;
  }

  private static Sheet table(List<Break> found) {
    Sheet.Builder table =
        FormatOption.table(
            "id",
            "state",
            "side",
            "index",
            "first-date",
            "last-date",
            "days",
            "largest-bp",
            "cause",
            "subject",
            "detail",
            "outcome",
            "closed-by");
    for (Break each : found) {
      table.add(
          each.id(),
          Words.of(each.state()),
          Words.of(each.side()),
          each.index(),
          each.firstDate(),
          each.lastDate(),
          each.days().size(),
          Objects.<Object>requireNonNullElse(each.largestBasisPoints(), ""),
          each.cause(),
          each.subject(),
          each.detail(),
          Objects.toString(each.outcome(), ""),
          Objects.toString(each.closedBy(), ""));
    }
    return table.build();
  }
}
