package dev.reckoner.domain.index;

/** The document whose rules an index follows. */
public enum Manual {
  CAPPED,
  HEAVY,
  CARRY,
  FX,
  COMPOSITE,
  /** Reckoner's own method for rolling futures, which no manual describes. */
  OWN;

  /** Where the formula for the level stands. */
  public String levelSection() {
    return switch (this) {
      case CAPPED -> "capped building blocks manual, section 3";
      case HEAVY -> "heavy and ex-sector manual, section 2.3";
      case CARRY -> "MQCP807E manual, section 2.2";
      case FX -> "FX periodic conversion manual, section 2.4";
      case COMPOSITE -> "composite methodology, section 2";
      case OWN -> "Reckoner's own method for rolling futures, not a manual's";
    };
  }
}
