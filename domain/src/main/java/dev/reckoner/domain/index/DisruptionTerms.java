package dev.reckoner.domain.index;

/**
 * How an index treats market disruption.
 *
 * @param linked whether a disrupted leaf disrupts the index's other leaves in its commodity
 */
public record DisruptionTerms(Regime regime, Resumption resumption, boolean linked) {
  /** The composite methodology's terms. */
  public static final DisruptionTerms DEFAULT =
      new DisruptionTerms(Regime.FIVE_DAY, Resumption.AT_CLOSE, true);

  /** How a deferral is forced to end. */
  public enum Regime {
    FIVE_DAY,
    LONGSTOP
  }

  /** When a deferred trade counts as done, on the first undisrupted day. */
  public enum Resumption {
    AT_CLOSE,
    /** Step (iv) to the letter: the target already earns that day's move. */
    LITERAL
  }
}
