package dev.reckoner.application.reference;

import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The other side's levels of one index from one file, for at most a year. They are a kind of their
 * own, which no market reads.
 *
 * @param lines "date level line" for each, the level as it was written
 */
public record ReferenceLevels(OtherSide side, String file, String fileHash, String lines) {
  /** Kept under our id of the index. */
  public static final Kind<ReferenceLevels> KIND =
      new Kind<>(
          "reference-levels", ReferenceLevels.class, ReferenceLevels::describe, Disclosure.never());

  /** One of their levels, and where it came from. */
  public record Stated(BigDecimal level, String file, String fileHash, int line) {}

  /** What stands of one file, and the hash under which {@link SourceFiles} keeps it. */
  public record FromFile(Reading reading, String hash) {}

  /** The other agent's standing levels of some indices, each series being our id in capitals. */
  public static List<Reading> readings(View view, Collection<String> ids) {
    return files(view, ids).stream().map(FromFile::reading).toList();
  }

  /** The same, with each file's hash. Two files may have one name. */
  public static List<FromFile> files(View view, Collection<String> ids) {
    Map<List<String>, List<Reading.Value>> byFile = new LinkedHashMap<>();
    standing(view, OtherSide.AGENT, ids, Ledger.EARLIEST)
        .forEach(
            (id, levels) ->
                levels.forEach(
                    (date, stated) ->
                        byFile
                            .computeIfAbsent(
                                List.of(stated.file(), stated.fileHash()), key -> new ArrayList<>())
                            .add(
                                new Reading.Value(
                                    id.toUpperCase(Locale.ROOT),
                                    date,
                                    stated.level(),
                                    stated.line()))));
    return byFile.entrySet().stream()
        .map(
            each ->
                new FromFile(
                    new Reading(
                        each.getKey().get(0),
                        "reference levels",
                        "",
                        List.copyOf(each.getValue()),
                        List.of(),
                        List.of()),
                    each.getKey().get(1)))
        .toList();
  }

  /**
   * By index, from a date on. A later value replaces an earlier one, and none outlasts its pairing.
   */
  public static Map<String, NavigableMap<LocalDate, Stated>> standing(
      View view, OtherSide side, Collection<String> ids, LocalDate from) {
    Map<String, NavigableMap<LocalDate, Stated>> standing = new TreeMap<>();
    if (ids.isEmpty()) {
      return standing;
    }
    Map<String, Long> ends = Pairing.ends(view, side);
    for (Recorded<ReferenceLevels> row : view.find(KIND, Set.copyOf(ids), from, Ledger.LATEST)) {
      ReferenceLevels levels = row.entry();
      if (levels.side == side && row.commit() > ends.getOrDefault(row.subject(), 0L)) {
        levels
            .lines
            .lines()
            .map(line -> line.split(" ", -1))
            .forEach(
                cells -> {
                  LocalDate date = LocalDate.parse(cells[0]);
                  if (!date.isBefore(from)) {
                    standing
                        .computeIfAbsent(row.subject(), key -> new TreeMap<>())
                        .put(
                            date,
                            new Stated(
                                new BigDecimal(cells[1]),
                                levels.file,
                                levels.fileHash,
                                Integer.parseInt(cells[2])));
                  }
                });
      }
    }
    return standing;
  }

  /** The same, without where each came from. */
  public static Map<String, NavigableMap<LocalDate, BigDecimal>> levels(
      View view, OtherSide side, Collection<String> ids, LocalDate from) {
    Map<String, NavigableMap<LocalDate, BigDecimal>> levels = new TreeMap<>();
    standing(view, side, ids, from)
        .forEach(
            (id, own) ->
                own.forEach(
                    (date, stated) ->
                        levels
                            .computeIfAbsent(id, key -> new TreeMap<>())
                            .put(date, stated.level())));
    return levels;
  }

  static void record(
      Draft draft,
      String index,
      OtherSide side,
      String file,
      String hash,
      List<Reading.Value> values) {
    Map<Integer, List<Reading.Value>> years =
        values.stream()
            .sorted(Comparator.comparing(Reading.Value::date))
            .collect(
                Collectors.groupingBy(
                    value -> value.date().getYear(), TreeMap::new, Collectors.toList()));
    for (List<Reading.Value> year : years.values()) {
      String lines =
          year.stream()
              .map(
                  each ->
                      each.date() + " " + each.value().toPlainString() + " " + each.line() + "\n")
              .collect(Collectors.joining());
      draft.add(
          KIND,
          index,
          year.get(0).date(),
          year.get(year.size() - 1).date(),
          new ReferenceLevels(side, file, hash, lines));
    }
  }

  private String describe() {
    return Kind.firstOf(
            lines.lines().map(line -> line.substring(0, line.lastIndexOf(' '))).toList())
        + " of "
        + side.title()
        + ", from "
        + file;
  }
}
