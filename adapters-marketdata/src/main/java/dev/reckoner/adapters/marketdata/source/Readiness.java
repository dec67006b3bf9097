package dev.reckoner.adapters.marketdata.source;

import dev.reckoner.application.setting.Patience;
import dev.reckoner.application.setting.Section;
import dev.reckoner.application.setting.Wildcards;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells which files in a tray are whole. It trusts no clock but this machine's stopwatch. */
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
  List<Tray.Entry> whole(
      List<Tray.Entry> listing, Predicate<Tray.Entry> wanted, Tray tray, Guard guard) {
    Set<String> present = listing.stream().map(Tray.Entry::name).collect(Collectors.toSet());
    List<Tray.Entry> files =
        listing.stream()
            .filter(file -> !TEMPORARY.matcher(file.name()).matches() && names.test(file.name()))
            .filter(file -> marker(file.name()).map(present::contains).orElse(true))
            .filter(wanted)
            .sorted(Comparator.comparing(Tray.Entry::modified).thenComparing(Tray.Entry::name))
            .toList();
    if (files.isEmpty()) {
      return files;
    }
    // Watched within one fetch, since a one-off command has no earlier look to compare with.
    Guard.sleep(settle);
    Set<String> open = guard.call(tray::beingWritten);
    Set<Tray.Entry> unchanged = new HashSet<>(guard.call(tray::list));
    return files.stream()
        .filter(file -> unchanged.contains(file) && !open.contains(file.name()))
        .toList();
  }
}
