package dev.reckoner.bootstrap.cli.cycle;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.YearlyReview;
import dev.reckoner.application.upgrade.Advisories;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.application.watch.Concern;
import dev.reckoner.bootstrap.cli.CycleRun;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import dev.reckoner.bootstrap.cli.data.FetchCommand;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.governance.Role;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

/** Fetches, runs the cycle and delivers. */
@Command(
    footer = {
      "  reckoner run --home /var/lib/reckoner",
      "  reckoner run --home trial --now 2024-01-02T18:00:00-05:00"
    })
final class RunCommand extends WritingAction {
  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) {
    boolean fetched = FetchCommand.pull(terminal, workplace, request, workplace.sources());
    request.actor().require("run the cycle", Role.CALCULATION_AGENT);
    List<Concern> concerns = new ArrayList<>(workplace.get(YearlyReview.class).reminders());
    concerns.addAll(workplace.get(Advisories.class).concerns());
    workplace
        .get(Alerts.class)
        .raise(concerns)
        .forEach(alert -> terminal.warn(alert.text().strip()));
    int status = CycleRun.run(terminal, workplace, request);
    return fetched ? status : Exit.REFUSED;
  }
}
