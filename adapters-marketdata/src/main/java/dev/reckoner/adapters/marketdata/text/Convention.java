package dev.reckoner.adapters.marketdata.text;

import dev.reckoner.domain.Remedy;
import org.jspecify.annotations.Nullable;

/** One of two ways of writing, settled by an option or by the first cell that allows only one. */
final class Convention {
  /** The two ways, as {@link Spelling} orders them. */
  enum Way {
    FIRST,
    SECOND
  }

  /** The words for a convention in messages. */
  record Terms(String first, String second, String doubt, String option, Remedy remedy) {
    String of(Way way) {
      return way == Way.FIRST ? first : second;
    }
  }

  private final Terms terms;
  private @Nullable Way way;
  private @Nullable Way presumed;
  private String witness = "";
  private int witnessLine;
  private String doubtful = "";
  private int doubtfulLine;

  Convention(Terms terms, @Nullable Way given) {
    this.terms = terms;
    this.way = given;
  }

  /** What the format prescribes, for a file that itself shows nothing else. */
  void presume(Way usual) {
    presumed = usual;
  }

  boolean wasGiven() {
    return way != null && witness.isEmpty();
  }

  /** Null if the cell goes against the convention, or must wait until that is settled. */
  <T> @Nullable T choose(Spelling<T> spelling, String cell, int line, Findings findings) {
    T first = spelling.first();
    T second = spelling.second();
    if (first != null && second != null) {
      if (way != null || first.equals(second)) {
        return way == Way.SECOND ? second : first;
      }
      if (doubtful.isEmpty()) {
        doubtful = cell;
        doubtfulLine = line;
      }
      return null;
    }
    Way shown = first != null ? Way.FIRST : Way.SECOND;
    if (way == null) {
      way = shown;
      witness = cell;
      witnessLine = line;
    } else if (way != shown) {
      findings.problem(line, contradiction(cell, shown, way), terms.remedy());
      return null;
    }
    return first != null ? first : second;
  }

  /** Ends a pass over the file. True if cells were left unread that another pass can read. */
  boolean settle(Findings findings) {
    if (doubtful.isEmpty()) {
      return false;
    }
    way = way == null ? presumed : way;
    if (way == null) {
      findings.problem(
          doubtfulLine,
          Cells.quote(doubtful)
              + " is ambiguous: nothing in the file shows "
              + terms.doubt()
              + "; give "
              + terms.option(),
          terms.remedy());
    }
    doubtful = "";
    return way != null;
  }

  private String contradiction(String cell, Way shown, Way settled) {
    String start = Cells.quote(cell) + " has " + terms.of(shown) + ", but ";
    return witness.isEmpty()
        ? start + "the option says " + terms.of(settled) + "; mend it, or check " + terms.option()
        : start
            + Cells.quote(witness)
            + " on line "
            + witnessLine
            + " has "
            + terms.of(settled)
            + "; write both the same way, or give "
            + terms.option();
  }
}
