package dev.reckoner.domain.check;

import dev.reckoner.domain.market.Contract;
import java.util.Map;

/**
 * An installation's settings for the checks.
 *
 * @param own the limits of some series and futures roots
 * @param historyDates a file that brings a series more dates than this is history
 */
public record Thresholds(Limits usual, Map<String, Limits> own, int historyDates) {
  public static final Thresholds DEFAULT = new Thresholds(Limits.DEFAULT, Map.of(), 10);

  public Thresholds {
    own = Map.copyOf(own);
  }

  public Limits of(String series) {
    return own.getOrDefault(
        series, own.getOrDefault(Contract.find(series).map(Contract::root).orElse(series), usual));
  }
}
