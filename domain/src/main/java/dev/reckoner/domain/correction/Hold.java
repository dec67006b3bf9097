package dev.reckoner.domain.correction;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.fact.Fact;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a correction from the official levels that it would change. Later days see corrected market
 * data, and measure their moves from the prices that were really used.
 *
 * @param afterCommit the correction was recorded after this commit, up to {@code upToCommit}
 * @param through for each index, the last day from which it is hidden
 * @param from the first day on which the correction can bear
 * @param rules corrected rules, which stay hidden from these indices on later days too
 * @param pinsLevels whether the published levels stand in place of the formula's. Only stored
 *     format 1 has such holds, as it had no editions
 * @param inputs the market data that it hides. In stored format 1 it is null, and the hold hides
 *     all that its commits brought
 */
public record Hold(
    long afterCommit,
    long upToCommit,
    Map<String, LocalDate> through,
    LocalDate from,
    List<String> rules,
    boolean pinsLevels,
    @Nullable Inputs inputs) {
  /** Values by series, and other facts by name. */
  public record Inputs(Map<String, List<Days>> values, List<String> facts) {}

  /** Both are included. */
  public record Days(LocalDate from, LocalDate to) {}

  public Hold {
    through = Collections.unmodifiableMap(new TreeMap<>(through));
    rules = List.copyOf(rules);
  }

  /** Keeps some rules from some indices on every day, and hides no market data. */
  public static Hold ofRules(long commit, Set<String> indices, Collection<String> rules) {
    return new Hold(
        commit,
        commit,
        indices.stream().collect(Collectors.toMap(id -> id, id -> Fact.ALWAYS)),
        Fact.ALWAYS,
        List.copyOf(rules),
        false,
        null);
  }

  public Set<String> indices() {
    return through.keySet();
  }

  /** The last day of one of its indices from which market data is hidden. */
  public LocalDate lastDay(String index) {
    return requireNonNull(through.get(index), index);
  }

  /** The same, for just some of its indices. */
  public Hold onlyFor(Set<String> indices) {
    Map<String, LocalDate> fewer = new TreeMap<>(through);
    fewer.keySet().retainAll(indices);
    return new Hold(afterCommit, upToCommit, fewer, from, rules, pinsLevels, inputs);
  }

  public boolean hidesValue(long commit, String series, LocalDate date) {
    return covers(commit)
        && (inputs == null
            || inputs.values().getOrDefault(series, List.of()).stream()
                .anyMatch(days -> !date.isBefore(days.from()) && !date.isAfter(days.to())));
  }

  /** Of the market. Its name is asked for only if its commit is one of the correction's. */
  boolean hidesFact(long commit, Supplier<String> name) {
    return covers(commit) && (inputs == null || inputs.facts().contains(name.get()));
  }

  private boolean covers(long commit) {
    return commit > afterCommit && commit <= upToCommit;
  }
}
