package dev.reckoner.application.intake;

import dev.reckoner.domain.market.Observation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each vendor last said of one series, and what a person withdrew. */
final class LastWords {
  private record Slot(String vendor, LocalDate date) {}

  private final Map<Slot, Observation> said = new HashMap<>();
  private final Map<Slot, Observation> withdrawn = new HashMap<>();

  LastWords(List<Observation> observations) {
    for (Observation each : observations) {
      Slot slot = new Slot(each.origin().vendor(), each.date());
      if (each.value() != null) {
        said.put(slot, each);
        withdrawn.remove(slot);
      } else if (said.containsKey(slot)) {
        withdrawn.put(slot, said.remove(slot));
      }
    }
  }

  Collection<Observation> all() {
    return said.values();
  }

  @Nullable BigDecimal said(String vendor, LocalDate date) {
    Observation last = said.isEmpty() ? null : said.get(new Slot(vendor, date));
    return last == null ? null : last.value();
  }

  /** The vendor's value that a person withdrew, if the vendor has none since. */
  @Nullable Observation withdrawn(String vendor, LocalDate date) {
    return withdrawn.isEmpty() ? null : withdrawn.get(new Slot(vendor, date));
  }
}
