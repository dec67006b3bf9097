package dev.reckoner.application.catalogue;

import dev.reckoner.application.intake.Reading;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.InheritedLevels;
import dev.reckoner.domain.index.Rulebook;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Another agent's levels, as their files give them, made into inherited ones. */
public final class TheirLevels {
  private TheirLevels() {}

  /**
   * One rule for each index that they name, with its file and first line.
   *
   * @param wanted the indices that may inherit. The levels of other indices that are defined are
   *     passed over
   * @param last the last day to inherit
   */
  public static Map<Rule, String> inherit(
      List<Reading> readings, Rulebook rules, Collection<String> wanted, LocalDate last) {
    Map<String, String> ids =
        rules.ids().stream().collect(Collectors.toMap(id -> id.toUpperCase(Locale.ROOT), id -> id));
    Map<Rule, String> found = new LinkedHashMap<>();
    Map<String, String> files = new HashMap<>();
    List<String> problems = new ArrayList<>();
    for (Reading reading : readings) {
      reading.values().stream()
          .filter(value -> !value.date().isAfter(last))
          .collect(Collectors.groupingBy(Reading.Value::series, TreeMap::new, Collectors.toList()))
          .forEach(
              (series, values) -> {
                String id = ids.get(series);
                String place = reading.file() + ":" + values.get(0).line();
                if (id == null) {
                  problems.add(
                      place
                          + ": there is no index '"
                          + series
                          + "'; define it, name the levels by the index's id, or leave them out");
                } else if (files.putIfAbsent(id, reading.file()) != null) {
                  problems.add(
                      place
                          + ": "
                          + files.get(id)
                          + " has levels of "
                          + id
                          + " too; bring all of an index's levels in one file");
                } else if (wanted.contains(id)) {
                  found.put(levels(rules.index(id), values).asRuleOf(id), place);
                }
              });
    }
    if (!problems.isEmpty()) {
      throw Refusal.of(problems);
    }
    if (found.isEmpty()) {
      throw Refusal.of(
          "the other agent's files have no level of "
              + Words.some(new TreeSet<>(wanted))
              + "; bring a table headed date,index,level");
    }
    return found;
  }

  /** A spreadsheet drops trailing zeros, so they are put back. No other digit changes. */
  private static InheritedLevels levels(Index index, List<Reading.Value> values) {
    Map<LocalDate, BigDecimal> levels = new HashMap<>();
    Map<LocalDate, Integer> lines = new HashMap<>();
    for (Reading.Value value : values) {
      BigDecimal padded = index.definitionOn(value.date()).rounding().apply(value.value());
      levels.put(value.date(), padded.compareTo(value.value()) == 0 ? padded : value.value());
      lines.put(value.date(), value.line());
    }
    return InheritedLevels.of(levels, lines);
  }
}
