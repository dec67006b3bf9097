package dev.reckoner.application.knowledge;

import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import java.time.LocalDate;
import java.util.Set;

/**
 * Marks a commit of the cycle. Its levels can be replayed from the ledger as of that commit.
 *
 * @param readAt the commit that it read from; all inputs and definitions up to there have been
 *     assessed
 * @param engine the number of the installation's edition. A hold can keep an index on an earlier
 *     one
 * @param to the last date that it tried
 */
public record Calculation(long readAt, String engine, LocalDate to) {
  public static final Kind<Calculation> KIND =
      new Kind<>(
          "calculation",
          Calculation.class,
          Calculation::describe,
          Disclosure.when(Disclosure.Candidate::comesWithResults));

  /** The ledger as the last cycle left it, without the inputs that have come since. */
  public static View assessed(View view) {
    return view.asOf(view.latest(KIND, Set.of()).map(Recorded::commit).orElse(1L));
  }

  private String describe() {
    return "edition " + engine + ", up to " + to + ", from the ledger as of commit " + readAt;
  }
}
