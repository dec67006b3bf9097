package dev.reckoner.domain.governance;

/**
 * An installation's choices about approval.
 *
 * @param quorum how many voting members must take part in a decision
 * @param secondPerson whether a restatement inside its window needs a second person first
 */
public record Policy(int quorum, boolean secondPerson) {
  public static final Policy DEFAULT = new Policy(2, false);
}
