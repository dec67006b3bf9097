package dev.reckoner.bootstrap.cli.cycle;

import dev.reckoner.application.clock.Timekeeping;
import dev.reckoner.application.ledger.ClockDoubt;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.publication.PublicationTime;
import jakarta.inject.Inject;
import picocli.CommandLine.Command;

@Command(footer = {"  reckoner clock --home /var/lib/reckoner"})
final class ClockCommand extends ReadingAction {
  @Inject Timekeeping timekeeping;

  @Override
  protected int run(Terminal terminal, Request request) {
    Timekeeping.Reading reading = timekeeping.reading(request);
    terminal.say("Clock:       " + PublicationTime.text(reading.now()));
    terminal.say("Last commit: " + PublicationTime.text(reading.lastCommitAt()));
    ClockDoubt doubt = reading.doubt();
    if (doubt != null) {
      throw doubt.refusal();
    }
    terminal.say("The clock is believed.");
    return Exit.DONE;
  }
}
