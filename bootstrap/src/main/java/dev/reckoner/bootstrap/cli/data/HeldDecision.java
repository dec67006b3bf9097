package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.daily.DailyRun;
import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.HomeAction;
import dev.reckoner.bootstrap.cli.RunPrinter;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.market.SuspectValue;
import jakarta.inject.Inject;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Decides held values, and then runs the cycle, so that their indices wait no longer than they
 * must.
 */
abstract class HeldDecision extends HomeAction {
  @Mixin HeldOptions choice;

  @Option(names = "--all", description = "Every value that is held.")
  boolean all;

  @Inject DailyRun dailyRun;
  @Inject HeldValues heldValues;

  abstract int decide(Terminal terminal, Request request);

  @Override
  protected boolean writes() {
    return true;
  }

  @Override
  protected int run(Terminal terminal, Request request) {
    if (!all && choice.get().equals(HeldValues.Choice.ALL)) {
      terminal.note("error: say which values, with --date, --series or --vendor, or with --all");
      return Exit.USAGE;
    }
    return decide(terminal, request);
  }

  int conclude(Terminal terminal, Request request, HeldValues.Decided decided) {
    print(terminal, "", decided);
    int left = heldValues.held(request).size();
    if (left > 0) {
      terminal.warn("values still held: " + left + "; 'held' lists them");
    }
    RunPrinter printer = new RunPrinter(terminal);
    return printer.conclude(dailyRun.runWithoutFetching(request, printer));
  }

  static void print(Terminal terminal, String mood, HeldValues.Decided decided) {
    decided
        .values()
        .forEach(value -> terminal.say(mood + Words.of(value.state()) + " " + name(value)));
    decided
        .released()
        .forEach(
            value -> terminal.say(mood + "released " + name(value) + ": it passes the checks now"));
  }

  private static String name(SuspectValue value) {
    return value.series()
        + " "
        + value.value().toPlainString()
        + " for "
        + value.date()
        + " from "
        + value.vendor();
  }
}
