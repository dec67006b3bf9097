package dev.reckoner.domain.governance;

import java.time.Instant;

/**
 * One person's word on a case or a proposal.
 *
 * @param impact the id of the impact that was shown; on a later one the vote has lapsed
 * @param advisory whether it is advice, which is recorded and not counted
 */
public record Vote(
    String matter,
    String impact,
    String voter,
    Choice choice,
    boolean advisory,
    String reason,
    Instant at) {
  /** A recusal holds for the whole matter, whatever its impact becomes. */
  public enum Choice {
    APPROVE,
    REJECT,
    RECUSE
  }
}
