package dev.reckoner.domain.index;

import dev.reckoner.domain.index.Intervention.Inheritance;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Another agent's levels of one index. Each stands in place of the formula's result. */
public final class InheritedLevels {
  public static final InheritedLevels NONE = of(Map.of());

  /** Where a level was read. */
  public record Place(Inheritance.File file, int line) {
    @Override
    public String toString() {
      return file.name() + ":" + line;
    }
  }

  private final NavigableMap<LocalDate, BigDecimal> levels;
  private final Map<LocalDate, Place> places;

  private InheritedLevels(Map<LocalDate, BigDecimal> levels, Map<LocalDate, Place> places) {
    this.levels = Collections.unmodifiableNavigableMap(new TreeMap<>(levels));
    this.places = new HashMap<>(places);
  }

  /** From no file, as a reconciliation supposes them. */
  public static InheritedLevels of(Map<LocalDate, BigDecimal> levels) {
    return new InheritedLevels(levels, Map.of());
  }

  public static InheritedLevels of(Inheritance rule) {
    Map<LocalDate, BigDecimal> levels = new TreeMap<>();
    Map<LocalDate, Place> places = new HashMap<>();
    rule.levels()
        .lines()
        .map(line -> line.split(" ", -1))
        .forEach(
            cells -> {
              LocalDate date = LocalDate.parse(cells[0]);
              levels.put(date, new BigDecimal(cells[1]));
              places.put(
                  date,
                  new Place(
                      rule.files().get(Integer.parseInt(cells[2])), Integer.parseInt(cells[3])));
            });
    return new InheritedLevels(levels, places);
  }

  /** With more levels, which take the place of any of the same days. */
  public InheritedLevels with(Map<LocalDate, BigDecimal> more, Map<LocalDate, Place> from) {
    Map<LocalDate, BigDecimal> all = new TreeMap<>(levels);
    all.putAll(more);
    InheritedLevels both = new InheritedLevels(all, places);
    both.places.putAll(from);
    return both;
  }

  /** It must have some levels, and each must have its place. */
  public Inheritance asRuleOf(String index) {
    Map<Inheritance.File, Integer> files = new LinkedHashMap<>();
    StringBuilder text = new StringBuilder();
    levels.forEach(
        (date, level) -> {
          Place place = placeOf(date).orElseThrow();
          files.putIfAbsent(place.file(), files.size());
          text.append(
              date
                  + " "
                  + level.toPlainString()
                  + " "
                  + files.get(place.file())
                  + " "
                  + place.line()
                  + "\n");
        });
    return new Inheritance(index, levels.lastKey(), text.toString(), List.copyOf(files.keySet()));
  }

  public NavigableMap<LocalDate, BigDecimal> all() {
    return levels;
  }

  public boolean isEmpty() {
    return levels.isEmpty();
  }

  public @Nullable BigDecimal on(LocalDate date) {
    return levels.get(date);
  }

  public Optional<Place> placeOf(LocalDate date) {
    return Optional.ofNullable(places.get(date));
  }
}
