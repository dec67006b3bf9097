package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.InputFiles;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import dev.reckoner.bootstrap.wiring.Workplace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner cases correct --home trial E2 fixed.yaml --reason 'As the term sheet has it'"
    })
final class CorrectCommand extends WritingAction {
  @Parameters(index = "0", paramLabel = "ID", description = "The reported case.")
  String id;

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "The corrected definition or calendar.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--built-in",
      description = "Takes the correction from this release, as 'indices diff' shows it.")
  boolean builtIn;

  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) {
    terminal.say(
        "The correction for "
            + workplace
                .get(ErrorCases.class)
                .correct(request, id, InputFiles.definitions(terminal, paths), builtIn)
                .id()
            + " is recorded. Next: 'run' assesses it.");
    return Exit.DONE;
  }
}
