package dev.reckoner.application.audit;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.oversight.Preview;
import dev.reckoner.application.oversight.Proposal;
import dev.reckoner.application.vendor.ManualPrices;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.publication.PublicationTime;
import java.util.HashSet;
import java.util.Set;

/**
 * The ids of what people decided about some indices.
 *
 * @param cases of whatever days
 * @param ofThePeriod the cases, proposals and manual prices that can bear on them by the end of a
 *     period
 */
record Matters(Set<String> cases, Set<String> ofThePeriod) {
  static Matters of(View view, Relevance relevance, Period period) {
    Set<String> cases = new HashSet<>();
    Set<String> ids = new HashSet<>();
    for (Recorded<ErrorCase> recorded : view.all(Cases.KIND)) {
      ErrorCase each = recorded.entry();
      if (relevance.of(each)) {
        cases.add(each.id());
        if (each.hold() == null || !each.hold().from().isAfter(period.to())) {
          ids.add(each.id());
        }
      }
    }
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
    return new Matters(cases, ids);
  }
}
