package dev.reckoner.application.intake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where files given together disagree, the later one counts, and never silently. */
public final class Overlaps {
  private static final int SHOWN = 10;

  private record Said(Reading reading, Reading.Value value) {}

  private Overlaps() {}

  /** A warning for each series and date that two files give different values for. */
  public static List<String> among(List<Reading> readings) {
    if (readings.size() < 2) {
      return List.of();
    }
    Map<String, Integer> files = new HashMap<>();
    readings.forEach(
        reading ->
            ValueList.of(reading.values())
                .series()
                .forEach(series -> files.merge(series, 1, Integer::sum)));
    files.values().removeIf(count -> count == 1);
    Map<List<Object>, Said> said = new HashMap<>();
    List<String> warnings = new ArrayList<>();
    int count = 0;
    for (Reading reading : files.isEmpty() ? List.<Reading>of() : readings) {
      for (Reading.Value value : reading.values()) {
        Said earlier =
            files.containsKey(value.series())
                ? said.put(List.of(value.series(), value.date()), new Said(reading, value))
                : null;
        if (earlier != null
            && earlier.value().value().compareTo(value.value()) != 0
            && ++count <= SHOWN) {
          warnings.add(
              reading.file()
                  + ":"
                  + value.line()
                  + ": "
                  + value.series()
                  + " on "
                  + value.date()
                  + " is "
                  + value.value().toPlainString()
                  + ", which replaces "
                  + earlier.value().value().toPlainString()
                  + " from "
                  + earlier.reading().file()
                  + ":"
                  + earlier.value().line());
        }
      }
    }
    if (count > SHOWN) {
      warnings.add((count - SHOWN) + " more values replace those of an earlier file");
    }
    return warnings;
  }
}
