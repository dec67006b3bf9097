package dev.reckoner.application.audit;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.oversight.Minutes;
import dev.reckoner.application.oversight.Preview;
import dev.reckoner.application.oversight.Proposal;
import dev.reckoner.application.oversight.Votes;
import dev.reckoner.application.restatement.Impact;
import dev.reckoner.application.vendor.ManualPrices;
import dev.reckoner.domain.publication.PublicationTime;
import java.util.HashSet;
import java.util.Set;

/**
 * The entries that record how a case, a proposal or a manual price was decided. Each is kept under
 * the id of its matter.
 */
final class Decisions {
  static final Set<String> KINDS =
      Set.of(
          Cases.KIND.name(),
          Impact.KIND.name(),
          Cases.VERDICTS.name(),
          Proposal.KIND.name(),
          Preview.KIND.name(),
          Votes.KIND.name(),
          Minutes.KIND.name(),
          ManualPrices.KIND.name());

  private Decisions() {}

  /**
   * The ids of the proposals and manual prices that can bear on some indices by the end of a
   * period.
   */
  static Set<String> bearingOn(View view, Relevance relevance, Period period) {
    Set<String> ids = new HashSet<>();
    view.standing(Proposal.KIND)
        .forEach(
            (id, proposal) -> {
              boolean early =
                  !PublicationTime.dayOf(proposal.proposedAt()).isAfter(period.to())
                      || (proposal.effective() != null
                          && !proposal.effective().isAfter(period.to()));
              if (early
                  && view.find(Preview.KIND, id).stream()
                      .map(shown -> shown.entry().indices())
                      .anyMatch(indices -> indices.isEmpty() || relevance.ofAny(indices))) {
                ids.add(id);
              }
            });
    view.standing(ManualPrices.KIND)
        .forEach(
            (id, price) -> {
              if (period.contains(price.date()) && relevance.ofSeries(price.series())) {
                ids.add(id);
              }
            });
    return ids;
  }
}
