package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.intake.Fetch;
import dev.reckoner.application.intake.Receipt;
import dev.reckoner.application.intake.Source;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.patrol.Patrol;
import dev.reckoner.bootstrap.cli.CycleRun;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Progress;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.Refusal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Pulls the configured sources. */
@Command(
    footer = {
      "  reckoner fetch --home /var/lib/reckoner",
      "  reckoner fetch --home trial --source inbox"
    })
public final class FetchCommand extends WritingAction {
  @Option(names = "--source", paramLabel = "NAME", description = "By default, every source.")
  List<String> names = new ArrayList<>();

  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) {
    if (workplace.sources().isEmpty()) {
      throw Refusal.of(
          "no source is on; list one under 'sources' in " + workplace.home().configuration());
    }
    List<Source> chosen =
        names.isEmpty()
            ? workplace.sources()
            : names.stream().distinct().map(workplace::source).toList();
    return pull(terminal, workplace, request, chosen) ? Exit.DONE : Exit.REFUSED;
  }

  /** Asks every source, whatever becomes of the others, and tells whether all went well. */
  public static boolean pull(
      Terminal terminal, Workplace workplace, Request request, List<Source> sources) {
    boolean sound = true;
    for (Source source : sources) {
      Fetch.Fetched fetched =
          Progress.during(
              terminal,
              "Fetching from " + source.name(),
              () -> workplace.get(Fetch.class).from(request, source));
      for (Receipt receipt : fetched.receipts()) {
        if (receipt.hasNews() || receipt.isRefused()) {
          ReceiptText.print(terminal, receipt);
        } else {
          receipt.warnings().forEach(terminal::warn);
        }
      }
      if (fetched.failure() != null) {
        terminal.note("error: " + fetched.failure());
      } else if (fetched.isSound() && !fetched.hasNews()) {
        terminal.say("source " + source.name() + ": nothing new");
      }
      CycleRun.show(terminal, workplace.get(Patrol.class).afterFetch(fetched));
      sound &= fetched.isSound();
    }
    return sound;
  }
}
