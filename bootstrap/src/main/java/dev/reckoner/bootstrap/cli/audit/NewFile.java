package dev.reckoner.bootstrap.cli.audit;

import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The zip that a command writes. */
final class NewFile {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The zip file to write.")
  Path path;

  @Option(
      names = "--replace",
      description = "Replaces the file if it is there, once the new one is whole.")
  boolean replace;

  Path resolve(Terminal terminal) {
    Path file = terminal.resolve(path);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw Refusal.of(path + " is not a file; name a zip file to write");
    }
    if (Files.exists(file) && !replace) {
      throw Refusal.of(
          Refusal.Kind.CONFLICT, path + " is there already; choose another name, or add --replace");
    }
    return file;
  }
}
