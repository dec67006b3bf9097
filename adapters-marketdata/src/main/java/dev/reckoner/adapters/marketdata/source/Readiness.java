package dev.reckoner.adapters.marketdata.source;

import dev.reckoner.application.port.setting.Patience;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.application.port.setting.Wildcards;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells which files in a drop folder are whole. It trusts no clock but this machine's stopwatch.
 */
final class Readiness {
  private static final Pattern TEMPORARY =
      Pattern.compile(
          "(?is)[.~].*|.*(~|\\.(part|partial|filepart|tmp|temp|crdownload|download|swp|lock))");

  private final Wildcards names;
  private final Optional<String> readySuffix;
  private final Duration settle;

  Readiness(Section section, Duration usualSettle) {
    names = new Wildcards(section.texts("files"));
    readySuffix = section.optionalText("ready-suffix");
    settle = Patience.period(section, "settle", usualSettle);
  }

  /** The file whose presence says that another is whole, where the vendor writes one. */
  Optional<String> marker(String name) {
    return readySuffix.map(suffix -> name + suffix);
  }

  /** Oldest first, so that a correction follows what it corrects. */
  List<DropFolder.Entry> whole(
      List<DropFolder.Entry> listing,
      Predicate<DropFolder.Entry> wanted,
      DropFolder dropFolder,
      Guard guard) {
    Set<String> present = listing.stream().map(DropFolder.Entry::name).collect(Collectors.toSet());
    List<DropFolder.Entry> files =
        listing.stream()
            .filter(file -> !TEMPORARY.matcher(file.name()).matches() && names.test(file.name()))
            .filter(file -> marker(file.name()).map(present::contains).orElse(true))
            .filter(wanted)
            .sorted(
                Comparator.comparing(DropFolder.Entry::modified)
                    .thenComparing(DropFolder.Entry::name))
            .toList();
    if (files.isEmpty()) {
      return files;
    }
    // Watched within one fetch, since a one-off command has no earlier look to compare with.
    Guard.sleep(settle);
    Set<String> open = guard.call(dropFolder::beingWritten);
    Set<DropFolder.Entry> unchanged = new HashSet<>(guard.call(dropFolder::list));
    return files.stream()
        .filter(file -> unchanged.contains(file) && !open.contains(file.name()))
        .toList();
  }
}
