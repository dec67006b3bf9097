package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Minutes;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner minutes add --home trial --as member-1 E1 --text 'Met at 10:00; the vendor was"
          + " heard.'"
    })
final class AddMinuteCommand extends WritingAction {
  @Parameters(
      arity = "0..1",
      paramLabel = "ID",
      description = "A case or a proposal. By default, general business.")
  @Nullable String id;

  @Option(names = "--text", required = true, paramLabel = "TEXT", description = "The minutes.")
  String text;

  @Inject Minutes minutes;

  @Override
  protected int run(Terminal terminal, Request request) {
    minutes.add(request, id, text);
    terminal.say("The minutes are recorded.");
    return Exit.DONE;
  }
}
