package dev.reckoner.bootstrap.cli.cycle;

import dev.reckoner.application.clock.Timekeeping;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import java.time.Instant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner clock confirm --home /var/lib/reckoner --time 2024-03-04T09:00:00-05:00 \\",
      "      --reason \"Down for three weeks during the move\""
    })
final class ConfirmClockCommand extends WritingAction {
  @Option(
      names = "--time",
      required = true,
      paramLabel = "INSTANT",
      description = "The true time, to within an hour. Do not take it from this machine.")
  Instant time;

  @Inject Timekeeping timekeeping;

  @Override
  protected int run(Terminal terminal, Request request) {
    terminal.say(timekeeping.confirm(request, time));
    terminal.say("The agent, or the next 'run', catches up.");
    return Exit.DONE;
  }
}
