package dev.reckoner.application.cycle;

import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.ValueList;
import dev.reckoner.application.knowledge.Readers;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Rulebook;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A misspelt event would otherwise leave a back-test undisrupted, without a word. */
final class UnreadInputs {
  private static final int SHOWN = 10;

  private UnreadInputs() {}

  /** A warning for each subject that no index reads, and each index that is given as a series. */
  static List<String> among(List<Reading> readings, Rulebook rules, Collection<Fact> market) {
    Map<String, String> warnings = new LinkedHashMap<>();
    for (Reading reading : readings) {
      for (String series : ValueList.of(reading.values()).series()) {
        if (rules.defines(series)) {
          warnings.putIfAbsent(
              series,
              reading.file() + ": " + series + " is calculated, so its values here are not used");
        }
      }
    }
    if (!market.isEmpty()) {
      Readers readers = new Readers(rules, market);
      Set<String> seen = new HashSet<>();
      for (Reading reading : readings) {
        for (Reading.Stated stated : reading.facts()) {
          String subject = stated.fact().subject();
          if (!(stated.fact() instanceof Rule)
              && seen.add(subject)
              && readers.of(subject).isEmpty()) {
            warnings.put(
                subject,
                reading.file()
                    + ":"
                    + stated.line()
                    + ": no index reads "
                    + subject
                    + "; check that it names a series, a futures root or a commodity");
          }
        }
      }
    }
    List<String> shown = new ArrayList<>(warnings.values().stream().limit(SHOWN).toList());
    if (warnings.size() > SHOWN) {
      shown.add((warnings.size() - SHOWN) + " more subjects are not read");
    }
    return shown;
  }
}
