package dev.reckoner.application.audit;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.restatement.Impact;
import java.util.Set;

/**
 * The entries that record how a case or a proposal was decided. Each is kept under the id of its
 * matter.
 */
final class Decisions {
  static final Set<String> KINDS =
      Set.of(Cases.KIND.name(), Impact.KIND.name(), Cases.VERDICTS.name());

  private Decisions() {}

  /** The ids of the proposals that concern some indices, up to the end of a period. */
  static Set<String> proposalsOn(View view, Relevance relevance, Period period) {
    return Set.of();
  }
}
