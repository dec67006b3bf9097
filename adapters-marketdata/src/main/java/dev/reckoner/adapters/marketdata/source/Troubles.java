package dev.reckoner.adapters.marketdata.source;

import dev.reckoner.domain.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gathers the failures of one fetch, so that one bad series or file holds up no other. */
final class Troubles {
  private static final int MOST_TOLD = 10;

  private final Map<String, List<String>> subjectsByReason = new LinkedHashMap<>();

  <T> Optional<T> attempt(String subject, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Trouble trouble) {
      add(subject, trouble.reason());
      return Optional.empty();
    }
  }

  void add(String subject, String reason) {
    subjectsByReason
        .computeIfAbsent(reason, unused -> new ArrayList<>())
        .add(subject.replaceAll("\\p{Cc}", "?"));
  }

  void refuseIfAny(String source) {
    if (!subjectsByReason.isEmpty()) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          subjectsByReason.entrySet().stream()
              .limit(MOST_TOLD)
              .map(
                  entry ->
                      "source " + source + ", " + listed(entry.getValue()) + ": " + entry.getKey())
              .collect(Collectors.joining("\n")));
    }
  }

  private static String listed(List<String> subjects) {
    return subjects.size() <= 3
        ? String.join(", ", subjects)
        : subjects.get(0) + " and " + (subjects.size() - 1) + " more";
  }
}
