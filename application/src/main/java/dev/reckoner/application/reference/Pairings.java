package dev.reckoner.application.reference;

import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.ReferenceOptions;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.index.Rulebook;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Works out which index each series in some files belongs to. */
final class Pairings {
  private Pairings() {}

  /**
   * By index, for those that the files have levels of. A pair that is given comes first, then one
   * on record, then the index's own id.
   *
   * @param byHand whether a person loads the files. A source's settings may pair series that one of
   *     its files lacks
   */
  static Map<String, Pairing> of(
      View view,
      Rulebook rules,
      List<Reading> readings,
      ReferenceOptions reference,
      boolean byHand) {
    Set<String> offered =
        readings.stream()
            .flatMap(each -> each.values().stream())
            .map(Reading.Value::series)
            .collect(Collectors.toCollection(TreeSet::new));
    String files = Words.some(readings.stream().map(Reading::file).toList());
    Map<String, String> given = new HashMap<>();
    for (String pair : reference.pair()) {
      String[] halves = pair.split("=", 2);
      String id =
          rules.ids().stream()
              .filter(halves[0].strip()::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(
                  () ->
                      Refusal.of(
                          "there is no index '" + halves[0].strip() + "' to pair; check the list",
                          Remedy.Use.INDICES));
      String written = halves[1].strip().toUpperCase(Locale.ROOT);
      // Files are read without Bloomberg's market sector.
      String series = offered.contains(written) ? written : written.replaceFirst(" INDEX$", "");
      if (byHand && !offered.contains(series)) {
        throw Refusal.of(
            files
                + ": there is no series '"
                + series
                + "' to pair with "
                + id
                + "; choose among "
                + Words.some(offered));
      }
      if (given.put(id, series) != null) {
        throw Refusal.of(id + " is paired twice; name one series for it");
      }
    }
    Map<String, Pairing> standing = Pairing.of(view, reference.whose());
    Set<String> taken = new HashSet<>(given.values());
    standing.values().forEach(each -> taken.add(each.series()));
    Map<String, Pairing> found = new TreeMap<>();
    for (String id : rules.ids()) {
      Pairing old = standing.get(id);
      String own = id.toUpperCase(Locale.ROOT);
      String series =
          given.getOrDefault(id, old != null ? old.series() : taken.contains(own) ? null : own);
      if (series != null && offered.contains(series)) {
        if (old != null && !series.equals(old.series())) {
          throw Refusal.of(
              id
                  + " is paired with "
                  + old.series()
                  + ", whose levels must not mix with those of "
                  + series
                  + "; first end that reconciliation",
              Remedy.Use.END_RECONCILIATION);
        }
        BigDecimal tolerance =
            Objects.requireNonNullElse(
                reference.tolerance(), old == null ? BigDecimal.ZERO : old.tolerance());
        found.put(id, new Pairing(id, reference.whose(), series, tolerance));
      }
    }
    if (found.isEmpty() && (byHand || !offered.isEmpty())) {
      throw Refusal.of(
          files
              + (offered.isEmpty()
                  ? ": there is no level; bring a table headed date,index,level"
                  : ": no index is named "
                      + Words.some(offered)
                      + "; pair our id with their series, as ID=SERIES"));
    }
    return found;
  }
}
