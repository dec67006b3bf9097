package dev.reckoner.application.port.setting;

import dev.reckoner.domain.Refusal;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** The names in a list of sources or channels, which are keys in the store and in metrics. */
public final class EntryNames {
  private final Set<String> taken = new HashSet<>();

  public String read(Section entry) {
    return entry.required("name", this::take).orElse("");
  }

  private String take(String name) {
    if (!name.matches("[A-Za-z0-9][\\w.-]{0,63}")) {
      throw Refusal.of("use up to 64 letters, digits, dots, hyphens and underscores");
    }
    if (!taken.add(name.toLowerCase(Locale.ROOT))) {
      throw Refusal.of("'" + name + "' is used twice; give each its own name");
    }
    return name;
  }
}
