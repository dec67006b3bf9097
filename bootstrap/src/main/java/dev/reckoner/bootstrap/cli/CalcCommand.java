package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.catalogue.Selection;
import dev.reckoner.application.cycle.BackTest;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.knowledge.BackgroundTask;
import dev.reckoner.application.knowledge.TextBuffer;
import dev.reckoner.bootstrap.wiring.Formats;
import dev.reckoner.domain.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner calc --data components.csv --data rates.csv --out levels.csv",
      "  reckoner calc --data data/ --definitions mine.yaml --to 2024-12-31"
    })
final class CalcCommand implements Action {
  @Option(
      names = "--data",
      required = true,
      arity = "1..*",
      paramLabel = "PATH",
      description = "Market data or events: a file, or a folder of them.")
  List<Path> data;

  @Mixin SelectionOptions selection;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The last day. By default, as far as each index's data goes.")
  @Nullable LocalDate to;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where the levels go. By default, standard output.")
  @Nullable Path out;

  @Mixin InheritOption inherit;

  @Mixin ReadingOptions reading;

  @Override
  public void prepare() {
    Formats.definitions().builtIn();
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    if (out != null) {
      refuseToReplaceAnInput(terminal, out);
    }
    BackgroundTask<Selection> rules =
        BackgroundTask.start(
            "definitions",
            () ->
                selection.of(
                    selection.files(terminal),
                    InheritOption.read(terminal, inherit.files(terminal))));
    List<Reading> readings = reading.read(terminal, data);
    Selection inPlay = rules.get();
    BackTestSummary summary = new BackTestSummary(to != null);
    if (out == null) {
      write(terminal.out(), inPlay, readings, summary);
    } else {
      OutputFile.write(
          terminal.resolve(out),
          file ->
              Progress.during(
                  terminal,
                  () ->
                      "Calculating: "
                          + summary.done()
                          + " of "
                          + inPlay.inPlay().size()
                          + " indices",
                  () -> write(file, inPlay, readings, summary)));
    }
    return summary.report(terminal);
  }

  private void refuseToReplaceAnInput(Terminal terminal, Path output) throws IOException {
    Path file = terminal.resolve(output);
    for (Path input :
        Stream.of(data, selection.definitions, inherit.paths).flatMap(List::stream).toList()) {
      Path actual = terminal.resolve(input);
      if (Files.isRegularFile(file) && Files.exists(actual) && Files.isSameFile(file, actual)) {
        throw Refusal.of("--out would replace the input " + input + "; name another file");
      }
    }
  }

  private BackTestSummary write(
      OutputStream file, Selection inPlay, List<Reading> readings, BackTestSummary summary) {
    Consumer<TextBuffer> lines =
        text -> {
          try {
            text.writeTo(file);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    BackTest.run(
        inPlay,
        readings,
        to,
        summary::warn,
        result -> {
          // Only now, so that nothing is printed before a refusal.
          if (summary.done() == 0) {
            lines.accept(new TextBuffer(0).append("date,index,level\n"));
          }
          lines.accept(result.lines());
          summary.add(result);
        });
    return summary;
  }
}
