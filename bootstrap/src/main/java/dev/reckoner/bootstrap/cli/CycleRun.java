package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.cycle.Cycle;
import dev.reckoner.application.cycle.CycleReport;
import dev.reckoner.application.delivery.Channel;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.patrol.Patrol;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.governance.Role;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Runs the cycle, alerts and delivers, as any command does whose act may have made something due.
 */
public final class CycleRun {
  private static final int LINES_SHOWN = 5;

  private final Terminal terminal;
  private final Workplace workplace;
  private final Patrol patrol;
  private final Set<String> failed = new HashSet<>();

  private CycleRun(Terminal terminal, Workplace workplace) {
    this.terminal = terminal;
    this.workplace = workplace;
    patrol = workplace.get(Patrol.class);
  }

  /** Gives the exit status. */
  public static int run(Terminal terminal, Workplace workplace, Request request) {
    // Before the cycle, whose own refusal would pass for a failure.
    request.actor().require("run the cycle", Role.CALCULATION_AGENT);
    return new CycleRun(terminal, workplace).run(request);
  }

  /** Tells whether there were any. */
  public static boolean show(Terminal terminal, List<Message> alerts) {
    for (Message alert : alerts) {
      if (alert.kind() == Message.Kind.ALERT) {
        List<String> lines = alert.text().lines().takeWhile(line -> !line.isEmpty()).toList();
        terminal.warn(
            alert.title()
                + ": "
                + String.join("\n  ", lines.subList(0, Math.min(LINES_SHOWN, lines.size())))
                + (lines.size() > LINES_SHOWN
                    ? "\n  and " + (lines.size() - LINES_SHOWN) + " more"
                    : ""));
      }
    }
    return !alerts.isEmpty();
  }

  private int run(Request request) {
    CycleReport report = calculate(request);
    terminal.say(report.summary());
    report.moved().forEach(move -> terminal.say("  " + move));
    report.undetermined().forEach(terminal::warn);
    if (!report.flagged().isEmpty()) {
      terminal.warn(Standing.flags(report.flagged()) + "; 'levels' shows which, and 'explain' why");
    }
    boolean stood = !workplace.get(Alerts.class).open(request).isEmpty();
    show(terminal, patrol.afterCycle(report.indices()));
    deliver();
    // Only an attempt shows that a channel is stuck, or is no longer.
    if ((stood || !failed.isEmpty()) && show(terminal, patrol.afterCycle(report.indices()))) {
      deliver();
    }
    workplace.get(Alerts.class).unheard().ifPresent(terminal::warn);
    int status = Standing.report(terminal, report.indices());
    return failed.isEmpty() ? status : Exit.REFUSED;
  }

  private CycleReport calculate(Request request) {
    try {
      return Progress.during(
          terminal, "Calculating", () -> workplace.get(Cycle.class).run(request));
    } catch (RuntimeException failure) {
      try {
        if (!patrol.afterFailure(failure).isEmpty()) {
          deliver();
        }
      } catch (RuntimeException also) {
        failure.addSuppressed(also);
      }
      throw failure;
    }
  }

  private void deliver() {
    for (Channel channel : workplace.channels()) {
      if (failed.contains(channel.name())) {
        continue;
      }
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
        failed.add(channel.name());
      }
    }
  }
}
