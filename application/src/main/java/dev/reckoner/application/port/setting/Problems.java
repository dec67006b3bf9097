package dev.reckoner.application.port.setting;

import dev.reckoner.domain.Refusal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers what is wrong with a file, so that the user can mend it all in one go. */
public final class Problems {
  private static final Pattern LINE = Pattern.compile(":(\\d{1,9})$");

  private final Map<String, SortedMap<Integer, Set<String>>> byFileAndLine = new LinkedHashMap<>();

  public void add(String place, String problem) {
    Matcher line = LINE.matcher(place);
    boolean hasLine = line.find();
    byFileAndLine
        .computeIfAbsent(
            hasLine ? place.substring(0, line.start()) : place, file -> new TreeMap<>())
        .computeIfAbsent(
            hasLine ? Integer.parseInt(line.group(1)) : 0, number -> new LinkedHashSet<>())
        .add(place + ": " + problem);
  }

  /** Runs a step that may refuse, and notes its refusal at a place. */
  public <T> Optional<T> attempt(String place, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Refusal refusal) {
      refusal.problems().forEach(problem -> add(place, problem));
      return Optional.empty();
    }
  }

  /** Lists each file's problems from top to bottom. */
  public void refuseIfAny() {
    if (!byFileAndLine.isEmpty()) {
      throw Refusal.of(
          byFileAndLine.values().stream()
              .flatMap(lines -> lines.values().stream())
              .flatMap(Set::stream)
              .toList());
    }
  }
}
