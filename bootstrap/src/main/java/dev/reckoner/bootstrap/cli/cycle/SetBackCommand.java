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
    description = "Levels that were announced as official stay official. Subscribers get a notice.",
    footer = {
      "  reckoner clock set-back --home /var/lib/reckoner --time 2024-03-04T09:00:00-05:00 \\",
      "      --reason \"The host's clock was a year fast\""
    })
final class SetBackCommand extends WritingAction {
  @Option(
      names = "--time",
      required = true,
      paramLabel = "INSTANT",
      description =
          "The true time, to within an hour of this machine's. A sandbox's clock goes there.")
  Instant time;

  @Inject Timekeeping timekeeping;

  @Override
  protected int run(Terminal terminal, Request request) {
    terminal.say(timekeeping.setBack(request, time));
    terminal.say("The agent, or the next 'run', goes on from there and delivers any notice.");
    return Exit.DONE;
  }
}
