package dev.reckoner.application.intake;

import dev.reckoner.application.knowledge.LatestLevels;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.check.Timing;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.market.Contract;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far the indices that read a series have got. */
final class Demand {
  private final View view;
  private final Readership readership;
  private final Instant now;
  private final Map<String, Optional<LocalDate>> lastOfficial = new HashMap<>();
  private @Nullable LatestLevels levels;

  Demand(View view, Readership readership, Instant now) {
    this.view = view;
    this.readership = readership;
    this.now = now;
  }

  Timing timing(String series, LocalDate date) {
    if (date.isAfter(PublicationTime.dayOf(now))) {
      return Timing.FUTURE;
    }
    Timing timing = Timing.UNPUBLISHED;
    for (String id : readership.readers(series)) {
      Index index = readership.rules.index(id);
      if (date.isAfter(PublicationTime.lastOfficialDay(now, index.calendar()))) {
        return Timing.COMING;
      }
      if (!levels().of(id).isEmpty() && readership.reachesBackTo(id, date)) {
        if (lastOfficial
            .computeIfAbsent(id, key -> levels().lastOfficial(index, now))
            .map(date::isAfter)
            .orElse(true)) {
          return Timing.COMING;
        }
        timing = Timing.OFFICIAL;
      }
    }
    return timing;
  }

  /** Whether it is a contract of a root that an index has been following. */
  boolean isRolledInto(String series) {
    Optional<String> root = Contract.find(series).map(Contract::root);
    return root.isPresent()
        && readership.readers(series).stream()
            .map(readership.rules::index)
            .anyMatch(
                index ->
                    index.roots().contains(root.get())
                        && levels().of(index.id()).higherKey(index.startDate()) != null);
  }

  private LatestLevels levels() {
    if (levels == null) {
      levels = new LatestLevels(view);
    }
    return levels;
  }
}
