package dev.reckoner.domain.check;

/** A check that a value failed, and the figures that show it. */
public record Doubt(Check check, String why) {
  /** Whether the value is far from the one that it was measured from. */
  public boolean isOfAMove() {
    return check == Check.JUMP || check == Check.UNIT_CHANGE;
  }
}
