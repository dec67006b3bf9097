package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.upgrade.Editions;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Standing;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Words;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(footer = {"  reckoner editions --home trial"})
final class EditionsCommand extends ReadingAction {
  @Mixin FormatOption format;

  @Inject Editions editions;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    List<Editions.Listed> all = editions.list(request);
    if (format.isCsv()) {
      Sheet.Builder table =
          FormatOption.table("edition", "state", "indices", "kept-by", "corrects");
      all.forEach(
          each ->
              table.add(
                  each.edition(),
                  Words.of(each.state()),
                  each.indices(),
                  String.join(" ", each.kept().keySet()),
                  String.join(". ", each.corrects())));
      format.print(terminal, table.build());
      return Exit.DONE;
    }
    for (Editions.Listed each : all) {
      terminal.say(
          "Edition "
              + each.edition()
              + ": "
              + Words.of(each.state()).replace('-', ' ')
              + (each.indices() == 0
                  ? ""
                  : ", for " + each.indices() + (each.indices() == 1 ? " index" : " indices")));
      each.corrects().forEach(correction -> terminal.say("  " + correction + "."));
      each.kept()
          .forEach(
              (id, indices) ->
                  terminal.say("  Case " + id + " keeps these on it: " + Standing.some(indices)));
    }
    if (all.get(all.size() - 1).state() == Editions.State.AVAILABLE) {
      terminal.say("\nNext: 'editions preview' shows what the newest would change.");
    }
    return Exit.DONE;
  }
}
