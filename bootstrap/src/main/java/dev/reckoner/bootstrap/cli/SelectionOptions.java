package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.catalogue.Selection;
import dev.reckoner.application.catalogue.TheirLevels;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.bootstrap.wiring.Formats;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Which indices are in play. */
public final class SelectionOptions {
  @Option(
      names = "--definitions",
      paramLabel = "PATH",
      description = "Your own indices: a YAML file, or a folder of them.")
  List<Path> definitions = new ArrayList<>();

  @Option(
      names = "--index",
      paramLabel = "ID",
      description =
          "An index in play. By default, those in --definitions, or else the 179 built-in ones.")
  List<String> indices = new ArrayList<>();

  public boolean hasDefinitions() {
    return !definitions.isEmpty();
  }

  public List<String> named() {
    return indices;
  }

  public List<SourceFile> files(Terminal terminal) {
    return InputFiles.definitions(terminal, definitions);
  }

  public Selection of(List<SourceFile> files) {
    return of(files, TheirLevels.NONE);
  }

  public Selection of(List<SourceFile> files, TheirLevels theirs) {
    return Selection.of(Formats.definitions(), files, indices, theirs);
  }
}
