package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.application.oversight.Mistake;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.HomeAction;
import dev.reckoner.bootstrap.cli.InheritOption;
import dev.reckoner.bootstrap.cli.InputFiles;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.publication.PublicationTime;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner cases report --home trial input MQSDGCER --date 2024-01-03 --reason 'Vendor"
          + " call'",
      "  reckoner cases report --home trial definition MINE --definitions fixed.yaml --reason"
          + " 'Typo'",
      "  reckoner cases report --home trial engine --aware-at 2024-01-08T09:00:00-05:00 --reason"
          + " 'Bug'"
    })
final class ReportCommand extends HomeAction {
  @Parameters(
      index = "0",
      paramLabel = "SOURCE",
      description = "input, definition, calendar, engine or dissemination.")
  Mistake.Source source;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SUBJECT",
      description =
          "The series, index or calendar. By default, all that the files correct, or for the engine"
              + " every index.")
  String subject = "";

  @Option(names = "--date", paramLabel = "DATE", description = "The date of a wrong input.")
  @Nullable LocalDate date;

  @Option(
      names = "--aware-at",
      paramLabel = "INSTANT",
      description = "When it became known. By default, now.")
  @Nullable Instant awareAt;

  @Option(
      names = "--definitions",
      paramLabel = "PATH",
      description = "The corrected definition or calendar, if you have it.")
  List<Path> definitions = new ArrayList<>();

  @Mixin CorrectionOptions correction;
  @Mixin InheritOption inherit;

  @Inject ErrorCases cases;

  @Override
  protected boolean writes() {
    return !correction.preview;
  }

  @Override
  protected int run(Terminal terminal, Request request) {
    Mistake mistake =
        new Mistake(
            source,
            subject,
            date,
            awareAt,
            Stream.concat(
                    InputFiles.definitions(terminal, definitions).stream(),
                    inherit.files(terminal).stream())
                .toList(),
            correction.builtIn);
    if (correction.preview) {
      return correction.show(terminal, () -> cases.preview(request, mistake));
    }
    for (ErrorCase each : cases.report(request, mistake, correction.impact)) {
      terminal.say(
          "Reported as case "
              + each.id()
              + ", known since "
              + PublicationTime.text(each.knownAt())
              + ".");
    }
    terminal.say(
        source == Mistake.Source.DISSEMINATION
            ? "Next: 'run' delivers the levels again, with a notice."
            : source == Mistake.Source.INPUT
                ? "Next: 'load' the corrected value, and 'run'."
                : source == Mistake.Source.ENGINE
                    ? "Next: 'run' checks the whole history. If a newer edition corrects it,"
                        + " 'editions adopt' joins that to the case."
                    : mistake.bringsCorrection()
                        ? "Next: 'run' assesses it."
                        : "Next: bring the corrected file with 'cases correct', and 'run'.");
    return Exit.DONE;
  }
}
