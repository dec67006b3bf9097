package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.catalogue.TheirLevels;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.bootstrap.wiring.Formats;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The levels of the agent from which indices are taken over. */
public final class InheritOption {
  @Option(
      names = "--inherit",
      paramLabel = "FILE",
      description =
          "Another agent's levels, as date,index,level. They stand as they are, in place of ours.")
  List<Path> paths = new ArrayList<>();

  public List<SourceFile> files(Terminal terminal) {
    return InputFiles.data(terminal, paths);
  }

  public static TheirLevels read(Terminal terminal, List<SourceFile> files) {
    if (files.isEmpty()) {
      return TheirLevels.NONE;
    }
    TheirLevels theirs = TheirLevels.read(files, Formats.marketFiles(), ReadOptions.NONE);
    theirs.warnings().forEach(terminal::warn);
    return theirs;
  }
}
