package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.daily.DailyRun;
import dev.reckoner.application.intake.Fetch;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.RunPrinter;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.domain.Refusal;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner fetch --home /var/lib/reckoner",
      "  reckoner fetch --home trial --source inbox"
    })
final class FetchCommand extends WritingAction {
  @Option(names = "--source", paramLabel = "NAME", description = "By default, every source.")
  List<String> names = new ArrayList<>();

  @Inject DailyRun dailyRun;
  @Inject Home home;

  @Override
  protected int run(Terminal terminal, Request request) {
    List<Fetch.Fetched> fetched = dailyRun.fetch(request, names, new RunPrinter(terminal));
    if (fetched.isEmpty()) {
      throw Refusal.of("no source is on; list one under 'sources' in " + home.configuration());
    }
    return fetched.stream().allMatch(Fetch.Fetched::isSound) ? Exit.DONE : Exit.REFUSED;
  }
}
