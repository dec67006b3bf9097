package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.HomeAction;
import dev.reckoner.bootstrap.cli.InputFiles;
import dev.reckoner.bootstrap.cli.Terminal;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner cases correct --home trial E2 fixed.yaml --reason 'As the term sheet has it'"
    })
final class CorrectCommand extends HomeAction {
  @Parameters(
      index = "0",
      paramLabel = "ID",
      description = "The reported case, or one whose correction this replaces.")
  String id;

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "The corrected definition or calendar.")
  List<Path> paths = new ArrayList<>();

  @Mixin CorrectionOptions correction;

  @Inject ErrorCases cases;

  @Override
  protected boolean writes() {
    return !correction.preview;
  }

  @Override
  protected int run(Terminal terminal, Request request) {
    List<SourceFile> files = InputFiles.definitions(terminal, paths);
    if (correction.preview) {
      return correction.show(terminal, () -> cases.preview(request, id, files, correction.builtIn));
    }
    terminal.say(
        "The correction for "
            + cases.correct(request, id, files, correction.builtIn, correction.impact).id()
            + " is recorded. Next: 'run' assesses it.");
    return Exit.DONE;
  }
}
