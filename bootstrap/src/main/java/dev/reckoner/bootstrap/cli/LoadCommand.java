package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.intake.Intake;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.wiring.Workplace;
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

  @Override
  protected boolean writes() {
    return true;
  }

  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) {
    List<SourceFile> files = InputFiles.data(terminal, paths);
    for (Intake.Loaded loaded :
        Progress.during(
            terminal,
            "Loading",
            () -> workplace.get(Intake.class).load(request, files, options.get()))) {
      loaded.warnings().forEach(terminal::warn);
      terminal.say(
          loaded.file()
              + ": "
              + loaded.added()
              + " new, "
              + loaded.changed()
              + " changed, "
              + loaded.unchanged()
              + " already known ("
              + loaded.format()
              + ", vendor "
              + loaded.vendor()
              + ")");
    }
    return Exit.DONE;
  }
}
