package dev.reckoner.application.ledger;

import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;

/**
 * An administrator's word that earlier commits were made under a fast clock. Only a commit with
 * this entry may be dated before the one that it follows.
 *
 * @param from the time that the clock had reached
 * @param to the true time, which is its commit's
 */
public record SetBack(Instant from, Instant to) {
  public static final Kind<SetBack> KIND =
      new Kind<>("set-back", SetBack.class, SetBack::describe, Disclosure.always());

  /** The action of its commit. */
  public static final String ACTION = "set clock back";

  private String describe() {
    return "from " + PublicationTime.text(from) + " back to " + PublicationTime.text(to);
  }
}
