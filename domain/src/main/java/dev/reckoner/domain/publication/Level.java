package dev.reckoner.domain.publication;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A published level.
 *
 * @param value with all the digits of its rounding
 * @param flags see {@link Flag}
 * @param commit the commit that published this value
 * @param firstCommit the commit that first published a level for this date
 */
public record Level(
    String index,
    LocalDate date,
    BigDecimal value,
    Status status,
    int flags,
    long commit,
    long firstCommit) {
  public boolean isOfficial() {
    return status != Status.INDICATIVE;
  }

  /** The same level, once its publication time has passed. */
  public Level official() {
    return isOfficial()
        ? this
        : new Level(index, date, value, Status.OFFICIAL, flags, commit, firstCommit);
  }
}
