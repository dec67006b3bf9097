package dev.reckoner.application.reconciliation;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.ValueList;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.calculation.Snapshot;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.reconciliation.ComparedIndex;
import dev.reckoner.domain.reconciliation.Findings;
import dev.reckoner.domain.reconciliation.Reconciliation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The other side's files, and how to compare with them.
 *
 * @param indices those that were named; none for all that are in play
 * @param pairs each as "ID=SERIES". Any other index is compared with the series of its own id
 * @param toleranceBp null for none
 */
public record Against(
    List<Reading> readings,
    List<String> indices,
    List<String> pairs,
    @Nullable BigDecimal toleranceBp,
    @Nullable LocalDate from,
    @Nullable LocalDate to) {
  /** Refuses if any index that has a series cannot be compared, so that silence means agreement. */
  Findings reconcile(
      Snapshot snapshot, Rulebook rules, Collection<String> inPlay, Consumer<String> warnings) {
    Findings findings =
        new Reconciliation(
                snapshot,
                levels(rules, inPlay, warnings),
                Objects.requireNonNullElse(toleranceBp, BigDecimal.ZERO),
                from,
                to)
            .explain();
    List<String> problems =
        findings.indices().stream().map(ComparedIndex::whyNot).filter(Objects::nonNull).toList();
    if (!problems.isEmpty()) {
      throw Refusal.of(problems);
    }
    return findings;
  }

  private Map<String, NavigableMap<LocalDate, BigDecimal>> levels(
      Rulebook rules, Collection<String> inPlay, Consumer<String> warnings) {
    Map<String, String> seriesOf = paired(rules);
    indices.forEach(rules::index);
    Set<String> named =
        Stream.concat(indices.stream(), seriesOf.keySet().stream()).collect(Collectors.toSet());
    inPlay.forEach(id -> seriesOf.putIfAbsent(id, id.toUpperCase(Locale.ROOT)));
    Map<String, NavigableMap<LocalDate, BigDecimal>> all = read(Set.copyOf(seriesOf.values()));
    List<String> lacking =
        seriesOf.keySet().stream().filter(id -> !all.containsKey(seriesOf.get(id))).toList();
    List<String> wanted =
        lacking.size() == seriesOf.size()
            ? lacking
            : lacking.stream().filter(named::contains).toList();
    if (!wanted.isEmpty()) {
      throw Refusal.of(
          "their files have no series "
              + Words.some(wanted.stream().map(seriesOf::get).toList())
              + (all.isEmpty() ? "" : ", only " + Words.some(all.keySet()))
              + "; bring a table headed date,index,level, or pair an index with one of their"
              + " series, as in "
              + wanted.get(0)
              + "=SERIES");
    }
    if (!lacking.isEmpty()) {
      warnings.accept(
          "their files have no levels of " + Words.some(lacking) + ", which cannot be compared");
    }
    Set<String> ours =
        rules.ids().stream().map(id -> id.toUpperCase(Locale.ROOT)).collect(Collectors.toSet());
    List<String> unknown =
        all.keySet().stream()
            .filter(series -> !ours.contains(series) && !seriesOf.containsValue(series))
            .toList();
    if (named.isEmpty() && !unknown.isEmpty()) {
      warnings.accept(
          "there is no index for their series "
              + Words.some(unknown)
              + "; define it, or pair it with one of ours");
    }
    lacking.forEach(seriesOf::remove);
    return seriesOf.entrySet().stream()
        .collect(
            Collectors.toMap(Map.Entry::getKey, pair -> requireNonNull(all.get(pair.getValue()))));
  }

  private Map<String, String> paired(Rulebook rules) {
    Map<String, String> seriesOf = new TreeMap<>();
    for (String pair : pairs) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw Refusal.of(
            "'" + pair + "' is not a pair; write our index and their series as ID=SERIES");
      }
      String id = rules.index(sides[0].strip()).id();
      if (seriesOf.put(id, sides[1].strip().toUpperCase(Locale.ROOT)) != null) {
        throw Refusal.of(id + " is paired twice; give it one series");
      }
    }
    return seriesOf;
  }

  /** Every series that they have, with the levels of those that are wanted. */
  private Map<String, NavigableMap<LocalDate, BigDecimal>> read(Set<String> wanted) {
    Map<String, NavigableMap<LocalDate, BigDecimal>> all = new TreeMap<>();
    for (Reading reading : readings) {
      ValueList.of(reading.values())
          .bySeries(value -> value)
          .forEach(
              (series, values) -> {
                NavigableMap<LocalDate, BigDecimal> levels =
                    all.computeIfAbsent(series, key -> new TreeMap<>());
                for (Reading.Value value :
                    wanted.contains(series) ? values : List.<Reading.Value>of()) {
                  BigDecimal earlier = levels.put(value.date(), value.value());
                  if (earlier != null && earlier.compareTo(value.value()) != 0) {
                    throw Refusal.of(
                        reading.file()
                            + ":"
                            + value.line()
                            + ": "
                            + series
                            + " has another level for "
                            + value.date()
                            + " already; bring one level for each day");
                  }
                }
              });
    }
    return all;
  }
}
