package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.CycleRun;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.HomeAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.market.SuspectValue;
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

  abstract int decide(Terminal terminal, Workplace workplace, Request request);

  @Override
  protected boolean writes() {
    return true;
  }

  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) {
    if (!all && choice.get().equals(HeldValues.Choice.ALL)) {
      terminal.note("error: say which values, with --date, --series or --vendor, or with --all");
      return Exit.USAGE;
    }
    return decide(terminal, workplace, request);
  }

  static int conclude(
      Terminal terminal, Workplace workplace, Request request, HeldValues.Decided decided) {
    print(terminal, "", decided);
    int left = workplace.get(HeldValues.class).held().size();
    if (left > 0) {
      terminal.warn("values still held: " + left + "; 'held' lists them");
    }
    return CycleRun.run(terminal, workplace, request);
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
