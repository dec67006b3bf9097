package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.daily.DailyRun;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Votes;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.RunPrinter;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import dev.reckoner.domain.governance.Tally;
import dev.reckoner.domain.governance.Vote;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner vote --home trial --as member-1 E1 approve --impact 12-9f2c41d7 --reason"
          + " 'Confirmed'",
      "  reckoner vote --home /var/lib/reckoner --user member-2 P3 recuse --reason 'Holds the swap'"
    })
final class VoteCommand extends WritingAction {
  @Parameters(
      index = "0",
      paramLabel = "ID",
      description =
          "A case or a proposal. This is also how a second person checks, and an administrator"
              + " approves.")
  String id;

  @Parameters(index = "1", paramLabel = "CHOICE", description = "approve, reject or recuse.")
  Vote.Choice choice;

  @Option(
      names = "--impact",
      paramLabel = "ID",
      description = "The impact that you read. The vote is refused if another is shown now.")
  @Nullable String impact;

  @Inject DailyRun dailyRun;
  @Inject Votes votes;

  @Override
  protected int run(Terminal terminal, Request request) {
    Tally tally = votes.cast(request, id, choice, impact);
    terminal.say(
        "Recorded on "
            + tally.question().matter()
            + ", impact "
            + tally.question().impact()
            + ": "
            + tally.describe()
            + ".");
    tally
        .verdict()
        .ifPresent(
            verdict -> {
              terminal.say(
                  verdict.matter()
                      + " is "
                      + (verdict.approved() ? "approved" : "rejected")
                      + " by "
                      + String.join(", ", verdict.decidedBy())
                      + ".");
              new RunPrinter(terminal).followUp(dailyRun, request);
            });
    return Exit.DONE;
  }
}
