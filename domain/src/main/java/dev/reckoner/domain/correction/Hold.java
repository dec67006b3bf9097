package dev.reckoner.domain.correction;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Keeps a correction from the official levels that it would change. Later days see corrected market
 * data, and measure their moves from the prices that were really used.
 *
 * @param afterCommit market data recorded after this commit, up to {@code upToCommit}, is hidden
 * @param through for each index, the last day from which it is hidden
 * @param from the first day on which the correction can bear
 * @param rules corrected rules, which stay hidden from these indices on later days too
 * @param pinsLevels whether the published levels stand in place of the formula's. Only stored
 *     format 1 has such holds, as it had no editions
 */
public record Hold(
    long afterCommit,
    long upToCommit,
    Map<String, LocalDate> through,
    LocalDate from,
    List<String> rules,
    boolean pinsLevels) {
  public Hold {
    through = Collections.unmodifiableMap(new TreeMap<>(through));
    rules = List.copyOf(rules);
  }

  public Hold(
      long afterCommit,
      long upToCommit,
      Map<String, LocalDate> through,
      LocalDate from,
      List<String> rules) {
    this(afterCommit, upToCommit, through, from, rules, false);
  }

  public boolean hides(long commit) {
    return commit > afterCommit && commit <= upToCommit;
  }
}
