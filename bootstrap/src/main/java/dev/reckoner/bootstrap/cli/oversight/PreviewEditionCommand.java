package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.application.upgrade.Editions;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.Progress;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.edition.Edition;
import jakarta.inject.Inject;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner editions preview --home trial",
      "  reckoner editions preview --home trial --format csv > impact.csv"
    })
final class PreviewEditionCommand extends ReadingAction {
  @Option(names = "--all", description = "Shows long tables whole.")
  boolean all;

  @Mixin FormatOption format;

  @Inject Editions editions;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    Effect effect =
        Progress.during(terminal, "Calculating the whole history", () -> editions.preview(request));
    if (format.isCsv()) {
      format.print(terminal, effect.sheet());
      return Exit.DONE;
    }
    Printout page = new Printout(terminal, all);
    page.line(
        "A preview of edition "
            + Edition.NEWEST.number()
            + " over the whole history; nothing is recorded.");
    page.effect(effect);
    page.line("\nNext: reckoner editions adopt --impact " + effect.id() + " --reason TEXT");
    return Exit.DONE;
  }
}
