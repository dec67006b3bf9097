package dev.reckoner.application.ledger;

import java.time.Instant;

/**
 * An administrator's word that earlier commits were made under a fast clock. Only a commit with
 * this entry may be dated before the one that it follows.
 *
 * @param from the time that the clock had reached
 * @param to the true time, which is its commit's
 */
public record SetBack(Instant from, Instant to) {
  public static final Kind<SetBack> KIND = new Kind<>("set-back", SetBack.class);

  /** The action of its commit. */
  public static final String ACTION = "set clock back";
}
