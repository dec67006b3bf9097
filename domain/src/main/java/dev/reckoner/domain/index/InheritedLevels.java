package dev.reckoner.domain.index;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Another agent's levels of one index. Each stands in place of the formula's result. */
public final class InheritedLevels {
  public static final InheritedLevels NONE = new InheritedLevels(new TreeMap<>(), Map.of());

  private final NavigableMap<LocalDate, BigDecimal> levels;
  private final Map<LocalDate, Integer> lines;

  private InheritedLevels(
      NavigableMap<LocalDate, BigDecimal> levels, Map<LocalDate, Integer> lines) {
    this.levels = Collections.unmodifiableNavigableMap(levels);
    this.lines = lines;
  }

  public static InheritedLevels of(Map<LocalDate, BigDecimal> levels) {
    return of(levels, Map.of());
  }

  /** With the line of their file that each is on. */
  public static InheritedLevels of(
      Map<LocalDate, BigDecimal> levels, Map<LocalDate, Integer> lines) {
    return new InheritedLevels(new TreeMap<>(levels), Map.copyOf(lines));
  }

  public static InheritedLevels of(Intervention.Inheritance rule) {
    NavigableMap<LocalDate, BigDecimal> levels = new TreeMap<>();
    Map<LocalDate, Integer> lines = new HashMap<>();
    rule.levels()
        .lines()
        .map(line -> line.split(" ", -1))
        .forEach(
            cells -> {
              LocalDate date = LocalDate.parse(cells[0]);
              levels.put(date, new BigDecimal(cells[1]));
              lines.put(date, Integer.valueOf(cells[2]));
            });
    return new InheritedLevels(levels, lines);
  }

  /** It must have some. */
  public Intervention.Inheritance asRuleOf(String index) {
    StringBuilder text = new StringBuilder();
    levels.forEach(
        (date, level) ->
            text.append(date + " " + level.toPlainString() + " " + lineOf(date) + "\n"));
    return new Intervention.Inheritance(index, levels.lastKey(), text.toString());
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

  /** Zero if it is not known. */
  public int lineOf(LocalDate date) {
    return lines.getOrDefault(date, 0);
  }
}
