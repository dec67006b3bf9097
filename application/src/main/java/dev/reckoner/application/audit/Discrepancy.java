package dev.reckoner.application.audit;

import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Row;
import dev.reckoner.domain.Refusal;

/** The first thing that differs. It ends a verification, and becomes its finding. */
final class Discrepancy extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Discrepancy(String what) {
    super(what, null, false, false);
  }

  static Discrepancy in(Commit commit, String what) {
    return new Discrepancy(
        "commit "
            + commit.number()
            + " ("
            + commit.action()
            + " by "
            + commit.actor()
            + "): "
            + what);
  }

  static Discrepancy in(Commit commit, Row row, String what) {
    return in(
        commit,
        "entry "
            + row.position()
            + " ("
            + (row.kind() + " " + row.subject()).strip()
            + ") "
            + what);
  }

  /** What a refusal says, or what any other failure is. */
  static String reasonOf(RuntimeException failure) {
    return failure instanceof Refusal || failure instanceof Discrepancy
        ? String.valueOf(failure.getMessage())
        : failure.toString();
  }
}
