package dev.reckoner.bootstrap.cli.inquiry;

import dev.reckoner.application.catalogue.BuiltIn;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.upgrade.Advisories;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner indices diff --home trial",
      "  reckoner indices diff --home trial NYMEX MQCP103E --format csv"
    })
final class DiffCommand extends ReadingAction {
  @Parameters(paramLabel = "SUBJECT", description = "Only these indices, calendars or other rules.")
  List<String> subjects = new ArrayList<>();

  @Mixin FormatOption format;

  @Inject Advisories advisories;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    Sheet.Builder table =
        FormatOption.table("subject", "term", "installed", "release", "changed-here");
    List<BuiltIn.Difference> differences = advisories.builtInDifferences(request);
    for (BuiltIn.Difference each : differences) {
      if (subjects.isEmpty() || subjects.stream().anyMatch(each.subject()::equalsIgnoreCase)) {
        table.add(
            each.subject(), each.term(), each.installed(), each.release(), each.changedHere());
      }
    }
    if (table.isEmpty() && !format.isCsv()) {
      terminal.say(
          subjects.isEmpty()
              ? "The installation's built-in rules are as this release has them."
              : "No built-in rule of "
                  + String.join(", ", subjects)
                  + " differs from this release's.");
      return Exit.DONE;
    }
    format.print(terminal, table.build());
    if (!format.isCsv() && differences.stream().anyMatch(each -> each.changedHere().isEmpty())) {
      terminal.say(
          "\nNext: 'propose built-in-correction' brings them in. One that changes an official level"
              + " is an error: use 'cases report definition|calendar SUBJECT --built-in'.");
    }
    return Exit.DONE;
  }
}
