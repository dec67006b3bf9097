package dev.reckoner.bootstrap.cli.reference;

import dev.reckoner.application.breaks.Breaks;
import dev.reckoner.application.daily.DailyRun;
import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.intake.ReferenceOptions;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.InputFiles;
import dev.reckoner.bootstrap.cli.Progress;
import dev.reckoner.bootstrap.cli.ReadingOptions;
import dev.reckoner.bootstrap.cli.ReceiptText;
import dev.reckoner.bootstrap.cli.RunPrinter;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner reference load --home trial theirs.csv",
      "  reckoner reference load --home trial --pair MINE=BCOM --tolerance 0.5 theirs.xlsx",
      "  reckoner reference load --home trial --side ticker read-back.csv"
    })
final class LoadReferenceCommand extends WritingAction {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, or a folder of them. If one is refused, none is stored.")
  List<Path> paths;

  @Option(
      names = "--side",
      paramLabel = "agent|ticker",
      description =
          "Another agent's levels (the default), or ours as a vendor's ticker shows them.")
  OtherSide side = OtherSide.AGENT;

  @Option(
      names = "--pair",
      paramLabel = "ID=SERIES",
      description = "Their series for an index, if it is not its id. It is remembered.")
  List<String> pairs = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "BP",
      description = "The difference that is no break, beyond rounding. It is remembered.")
  @Nullable BigDecimal tolerance;

  @Mixin ReadingOptions options;
  @Inject Breaks breaks;
  @Inject DailyRun dailyRun;

  @Override
  protected int run(Terminal terminal, Request request) {
    List<SourceFile> files = InputFiles.data(terminal, paths);
    Progress.during(
            terminal,
            "Loading",
            () ->
                breaks.load(
                    request, files, options.get(), new ReferenceOptions(side, pairs, tolerance)))
        .forEach(receipt -> ReceiptText.print(terminal, receipt));
    dailyRun.reconcile(request, new RunPrinter(terminal));
    terminal.say(
        "Open breaks: "
            + breaks.list(request, false).size()
            + ". 'reference' shows what agrees, and 'breaks' what does not.");
    return Exit.DONE;
  }
}
