package dev.reckoner.domain.edition;

import dev.reckoner.domain.Refusal;
import java.util.Arrays;
import java.util.List;

/** The engine with all corrections up to some point. None is ever removed, or put out of order. */
public enum Edition {
  FIRST,
  SECOND;

  public static final Edition NEWEST = values()[values().length - 1];

  /** Refuses one that only a later release has. */
  public static Edition of(int number) {
    if (number < 1 || number > NEWEST.number()) {
      throw Refusal.of(
          "this release of Reckoner has editions 1 to "
              + NEWEST.number()
              + " of the engine, and not edition "
              + number
              + "; upgrade Reckoner");
    }
    return values()[number - 1];
  }

  /** From 1. It is what the ledger stores. */
  @SuppressWarnings("EnumOrdinal") // The order is what an edition is.
  public int number() {
    return ordinal() + 1;
  }

  public boolean has(Correction correction) {
    return compareTo(correction.since) >= 0;
  }

  /** What it corrects in the edition before it. */
  public List<Correction> corrections() {
    return Arrays.stream(Correction.values()).filter(each -> each.since == this).toList();
  }

  /** The later ones, oldest first. */
  public List<Edition> successors() {
    return Arrays.stream(values()).filter(each -> each.compareTo(this) > 0).toList();
  }
}
