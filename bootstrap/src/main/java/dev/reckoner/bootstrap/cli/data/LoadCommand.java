package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.intake.Intake;
import dev.reckoner.application.intake.Receipt;
import dev.reckoner.application.intake.Replacement;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.preview.DataPreviews;
import dev.reckoner.application.preview.LoadPreview;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.HomeAction;
import dev.reckoner.bootstrap.cli.InputFiles;
import dev.reckoner.bootstrap.cli.Progress;
import dev.reckoner.bootstrap.cli.ReadingOptions;
import dev.reckoner.bootstrap.cli.ReceiptText;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.oversight.Printout;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner load --home trial components.csv rates.csv",
      "  reckoner load --home trial --vendor second --date-order day-first prices.xlsx"
    })
final class LoadCommand extends HomeAction {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, or a folder of them. If one is refused, none is stored.")
  List<Path> paths;

  @Mixin ReadingOptions options;

  @Mixin PreviewOption preview;

  @Inject DataPreviews dataPreviews;
  @Inject Intake intake;

  @Override
  protected boolean writes() {
    return !preview.isAsked();
  }

  @Override
  protected int run(Terminal terminal, Request request) {
    List<SourceFile> files = InputFiles.data(terminal, paths);
    if (!preview.isAsked()) {
      Intake.Loaded loaded =
          Progress.during(terminal, "Loading", () -> intake.load(request, files, options.get()));
      print(terminal, loaded.overlaps(), loaded.receipts());
      return Exit.DONE;
    }
    LoadPreview foreseen =
        Progress.during(
            terminal, "Previewing", () -> dataPreviews.load(request, files, options.get()));
    print(terminal, foreseen.overlaps(), foreseen.receipts());
    Printout page = Printout.brief(terminal);
    foreseen.summary().forEach(sentence -> page.line(sentence + "."));
    Sheet.Builder table = FormatOption.table("date", "series", "in-use", "from", "new", "vendor");
    for (Replacement each : foreseen.replaced()) {
      table.add(
          each.date(), each.series(), each.inUse(), each.inUseFrom(), each.value(), each.vendor());
    }
    page.table("Replaced values", table.build());
    page.line("");
    return PreviewOption.conclude(terminal, foreseen.effect());
  }

  private static void print(Terminal terminal, List<String> overlaps, List<Receipt> receipts) {
    overlaps.forEach(terminal::warn);
    receipts.forEach(receipt -> ReceiptText.print(terminal, receipt));
  }
}
