package dev.reckoner.application.setting;

import dev.reckoner.domain.Refusal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers what is wrong with a file, so that the user can mend it all in one go. */
public final class Problems {
  private final Set<String> found = new LinkedHashSet<>();

  public void add(String place, String problem) {
    found.add(place + ": " + problem);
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

  public int count() {
    return found.size();
  }

  public void refuseIfAny() {
    if (!found.isEmpty()) {
      throw Refusal.of(List.copyOf(found));
    }
  }
}
