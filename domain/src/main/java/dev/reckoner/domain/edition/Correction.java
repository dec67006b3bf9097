package dev.reckoner.domain.edition;

/**
 * A change to the engine that can alter a level. The code asks {@link Edition#has} for it, and
 * keeps the old behaviour beside the new for ever.
 */
public enum Correction {
  /** The ruling on padding, under "Late or missing" in the methodology. */
  PADDING(
      Edition.SECOND,
      "A price dated on a weekend, or on a holiday of its own exchange, is padding and is never"
          + " used. Neither padding nor a price dated on the index's holiday makes a late price"
          + " missing"),

  /** The ruling under "Forced endings". */
  OWN_DETERMINATION(
      Edition.SECOND,
      "A determined price ends an index's deferral even where it does not bind the component that"
          + " holds the leaf"),

  /** See {@code FxStep.unfrozen}. */
  SWITCH_DURING_FREEZE(
      Edition.SECOND,
      "An FX index that changes its underlying during a freeze keeps that day's move of the frozen"
          + " leaves");

  final Edition since;
  private final String summary;

  Correction(Edition since, String summary) {
    this.since = since;
    this.summary = summary;
  }

  /** For an operator who decides whether to adopt it. */
  public String summary() {
    return summary;
  }
}
