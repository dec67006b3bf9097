package dev.reckoner.adapters.marketdata.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Asks Linux which files are open for writing, which finds a writer that has stalled. It sees only
 * the processes that this user may see, and on other systems none.
 */
final class OpenFiles {
  private static final Path PROCESSES = Path.of("/proc");

  private OpenFiles() {}

  static Set<String> writtenIn(Path folder) {
    return children(PROCESSES).stream()
        .filter(process -> Character.isDigit(process.getFileName().toString().charAt(0)))
        .flatMap(process -> children(process.resolve("fd")).stream())
        .flatMap(descriptor -> written(descriptor, folder).stream())
        .collect(Collectors.toSet());
  }

  private static Optional<String> written(Path descriptor, Path folder) {
    try {
      Path file = Files.readSymbolicLink(descriptor);
      // The link's own permissions tell how the file was opened.
      return folder.equals(file.getParent())
              && Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
                  .contains(PosixFilePermission.OWNER_WRITE)
          ? Optional.of(file.getFileName().toString())
          : Optional.empty();
    } catch (IOException closedMeanwhile) {
      return Optional.empty();
    }
  }

  private static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    } catch (IOException | UncheckedIOException goneOrNotOurs) {
      return List.of();
    }
  }
}
