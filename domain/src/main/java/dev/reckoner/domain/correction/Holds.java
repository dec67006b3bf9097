package dev.reckoner.domain.correction;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What some holds hide together. Each hides its values and market facts from its own indices, on
 * the days that were official when it began. It hides its rules from them on every day.
 */
public record Holds(List<Hold> all) {
  public static final Holds NONE = new Holds(List.of());

  public Holds {
    all = List.copyOf(all);
  }

  /** Those that some cases keep in force. */
  public static Holds of(Collection<ErrorCase> cases) {
    return new Holds(cases.stream().flatMap(each -> each.holding().stream()).toList());
  }

  public Holds and(Holds more) {
    return new Holds(Stream.concat(all.stream(), more.all.stream()).toList());
  }

  public Holds and(Hold hold) {
    return and(new Holds(List.of(hold)));
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** The indices from which anything is hidden. */
  public Set<String> indices() {
    return all.stream().flatMap(hold -> hold.indices().stream()).collect(Collectors.toSet());
  }

  /** Those that have an index in common with a hold. */
  public Holds beside(Hold other) {
    return only(hold -> !Collections.disjoint(hold.indices(), other.indices()));
  }

  /**
   * Those that hide market data from an index, for each run of days, by the last of them. The final
   * run has no end, and no hold.
   */
  public NavigableMap<LocalDate, Holds> byLastDay(String index) {
    Holds own = on(index);
    NavigableMap<LocalDate, Holds> runs = new TreeMap<>(Map.of(LocalDate.MAX, NONE));
    for (Hold ending : own.all) {
      LocalDate last = ending.lastDay(index);
      runs.put(last, own.only(hold -> !hold.lastDay(index).isBefore(last)));
    }
    return runs;
  }

  /** Those under which an index's published levels stand in place of the formula's. */
  public List<Hold> pinning(String index) {
    return on(index).only(Hold::pinsLevels).all;
  }

  public boolean hidesValue(long commit, String series, LocalDate date) {
    return all.stream().anyMatch(hold -> hold.hidesValue(commit, series, date));
  }

  /** Whether a value was hidden on its own day, from some index. One of a later day was used. */
  public boolean keptFromUse(long commit, String series, LocalDate date) {
    return all.stream()
        .anyMatch(
            hold ->
                hold.hidesValue(commit, series, date)
                    && !date.isAfter(Collections.max(hold.through().values())));
  }

  public boolean hidesFact(long commit, Supplier<String> name) {
    return all.stream().anyMatch(hold -> hold.hidesFact(commit, name));
  }

  /** Those that hide any rule. */
  public Holds ofRules() {
    return only(hold -> !hold.rules().isEmpty());
  }

  /** The names of the rules that they hide. */
  public Set<String> rules() {
    return all.stream().flatMap(hold -> hold.rules().stream()).collect(Collectors.toSet());
  }

  /** The last commit that any of them reaches. */
  public long lastCommit() {
    return all.stream().mapToLong(Hold::upToCommit).max().orElseThrow();
  }

  /** Their indices, in groups that are under just the same holds, and so have the same rules. */
  public Map<Holds, List<String>> groups() {
    // By position, as a hold on thousands of indices is slow to hash for each of them.
    Map<String, List<Integer>> positions = new TreeMap<>();
    for (int i = 0; i < all.size(); i++) {
      for (String index : all.get(i).indices()) {
        positions.computeIfAbsent(index, key -> new ArrayList<>()).add(i);
      }
    }
    return positions.keySet().stream()
        .collect(Collectors.groupingBy(index -> requireNonNull(positions.get(index))))
        .entrySet()
        .stream()
        .collect(
            Collectors.toMap(
                group -> new Holds(group.getKey().stream().map(all::get).toList()),
                Map.Entry::getValue));
  }

  private Holds on(String index) {
    return only(hold -> hold.indices().contains(index));
  }

  private Holds only(Predicate<Hold> test) {
    return new Holds(all.stream().filter(test).toList());
  }
}
