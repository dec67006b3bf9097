package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.cycle.Cycle;
import dev.reckoner.application.cycle.CycleReport;
import dev.reckoner.application.delivery.Channel;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.wiring.Workplace;

/** Runs the cycle and delivers, as any command does whose act may have made something due. */
public final class CycleRun {
  private CycleRun() {}

  /** Gives the exit status. */
  public static int run(Terminal terminal, Workplace workplace, Request request) {
    CycleReport report =
        Progress.during(terminal, "Calculating", () -> workplace.get(Cycle.class).run(request));
    terminal.say(report.summary());
    report.moved().forEach(move -> terminal.say("  " + move));
    report.undetermined().forEach(terminal::warn);
    if (!report.flagged().isEmpty()) {
      terminal.warn(Standing.flags(report.flagged()) + "; 'levels' shows which, and 'explain' why");
    }
    boolean undelivered = false;
    for (Channel channel : workplace.channels()) {
      Outbox.Attempt attempt =
          Progress.during(
              terminal,
              "Delivering to " + channel.name(),
              () -> workplace.get(Outbox.class).deliverOrAwait(channel, workplace.leadership()));
      if (attempt.delivered() > 0) {
        terminal.say("messages delivered to " + attempt.channel() + ": " + attempt.delivered());
      }
      if (attempt.failure() != null) {
        terminal.note(
            "error: " + attempt.failure() + ". Its messages stay in the outbox for the next run");
        undelivered = true;
      }
    }
    int status = Standing.report(terminal, report.indices());
    return undelivered ? Exit.REFUSED : status;
  }
}
