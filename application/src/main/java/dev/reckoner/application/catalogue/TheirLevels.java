package dev.reckoner.application.catalogue;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.intake.MarketFiles;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.ledger.Chain;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.reference.ReferenceLevels;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.InheritedLevels;
import dev.reckoner.domain.index.Intervention.Inheritance;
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
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Another agent's levels, as its files give them, on their way to being inherited. */
public final class TheirLevels {
  public static final TheirLevels NONE = new TheirLevels(List.of());

  /** One file's values of one series, in the order of its lines. */
  private record Part(Inheritance.File file, String series, List<Reading.Value> values) {
    String place(Reading.Value value) {
      return file.name() + ":" + value.line();
    }
  }

  private final List<Part> parts;
  private final List<String> warnings = new ArrayList<>();

  private TheirLevels(List<Part> parts) {
    this.parts = parts;
  }

  /** Where files of both sorts come together, their names tell them apart. */
  public static boolean isDefinition(SourceFile file) {
    return file.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml");
  }

  public static TheirLevels read(List<SourceFile> files, MarketFiles reader, ReadOptions options) {
    TheirLevels theirs = new TheirLevels(new ArrayList<>());
    for (SourceFile file : files) {
      String hash = Chain.sha256(file.content());
      reader.read(file, options).forEach(reading -> theirs.add(reading, hash));
    }
    return theirs;
  }

  /** Those that have come in during a parallel run. */
  public static TheirLevels onRecord(View view, Collection<String> ids) {
    TheirLevels theirs = new TheirLevels(new ArrayList<>());
    ReferenceLevels.files(view, ids).forEach(file -> theirs.add(file.reading(), file.hash()));
    return theirs;
  }

  private void add(Reading reading, String hash) {
    warnings.addAll(reading.warnings());
    reading.values().stream()
        .collect(Collectors.groupingBy(Reading.Value::series, TreeMap::new, Collectors.toList()))
        .forEach(
            (series, values) ->
                parts.add(new Part(new Inheritance.File(reading.file(), hash), series, values)));
  }

  public List<String> warnings() {
    return warnings;
  }

  /**
   * One rule for each index that they name, with its first place.
   *
   * @param wanted the indices that may inherit. The levels of other indices that are defined are
   *     passed over
   * @param last the last day to inherit
   */
  public Map<Rule, String> inherit(Rulebook rules, Collection<String> wanted, LocalDate last) {
    Map<Rule, String> found = new LinkedHashMap<>();
    byIndex(rules)
        .forEach(
            (id, own) -> {
              InheritedLevels levels =
                  wanted.contains(id)
                      ? merged(
                          InheritedLevels.NONE,
                          rules.index(id),
                          own,
                          (date, level) -> !date.isAfter(last))
                      : InheritedLevels.NONE;
              if (!levels.isEmpty()) {
                found.put(
                    levels.asRuleOf(id),
                    levels.placeOf(levels.all().firstKey()).orElseThrow().file().name());
              }
            });
    return found;
  }

  /**
   * The inherited levels on record, with those that differ here in their place. The handover stays
   * where it is.
   */
  public Map<Rule, String> correct(Rulebook rules) {
    Map<Rule, String> found = new LinkedHashMap<>();
    byIndex(rules)
        .forEach(
            (id, own) -> {
              InheritedLevels old = rules.index(id).inherited();
              InheritedLevels levels =
                  merged(
                      old,
                      rules.index(id),
                      own,
                      (date, level) -> {
                        BigDecimal stood = old.on(date);
                        if (stood == null) {
                          throw Refusal.of(
                              own.get(0).file().name()
                                  + ": "
                                  + id
                                  + " inherited no level for "
                                  + date
                                  + "; leave it out, since only an inherited level can be corrected"
                                  + " in this way");
                        }
                        return stood.compareTo(level) != 0;
                      });
              levels.all().keySet().stream()
                  .filter(date -> requireNonNull(levels.on(date)).compareTo(old.on(date)) != 0)
                  .findFirst()
                  .ifPresent(
                      first ->
                          found.put(
                              levels.asRuleOf(id), levels.placeOf(first).orElseThrow().toString()));
            });
    return found;
  }

  private Map<String, List<Part>> byIndex(Rulebook rules) {
    Map<String, String> ids =
        rules.ids().stream().collect(Collectors.toMap(id -> id.toUpperCase(Locale.ROOT), id -> id));
    List<String> unknown =
        parts.stream()
            .filter(part -> !ids.containsKey(part.series()))
            .map(
                part ->
                    part.place(part.values().get(0))
                        + ": there is no index '"
                        + part.series()
                        + "'; define it, name the levels by the index's id, or leave them out")
            .toList();
    if (!unknown.isEmpty()) {
      throw Refusal.of(unknown);
    }
    return parts.stream()
        .collect(
            Collectors.groupingBy(
                part -> requireNonNull(ids.get(part.series())), TreeMap::new, Collectors.toList()));
  }

  private static InheritedLevels merged(
      InheritedLevels old, Index index, List<Part> own, BiPredicate<LocalDate, BigDecimal> taken) {
    Map<LocalDate, BigDecimal> levels = new HashMap<>();
    Map<LocalDate, InheritedLevels.Place> places = new HashMap<>();
    for (Part part : own) {
      for (Reading.Value value : part.values()) {
        BigDecimal other =
            taken.test(value.date(), value.value())
                ? levels.putIfAbsent(value.date(), padded(index, value))
                : null;
        if (other != null && other.compareTo(value.value()) != 0) {
          throw Refusal.of(
              part.place(value)
                  + ": "
                  + places.get(value.date())
                  + " gives another level of "
                  + index.id()
                  + " for "
                  + value.date()
                  + "; keep the one that stands");
        }
        if (levels.containsKey(value.date())) {
          places.putIfAbsent(value.date(), new InheritedLevels.Place(part.file(), value.line()));
        }
      }
    }
    return old.with(levels, places);
  }

  /** A spreadsheet drops trailing zeros, so they are put back. No other digit changes. */
  private static BigDecimal padded(Index index, Reading.Value value) {
    BigDecimal rounded = index.definitionOn(value.date()).rounding().apply(value.value());
    return rounded.compareTo(value.value()) == 0 ? rounded : value.value();
  }
}
