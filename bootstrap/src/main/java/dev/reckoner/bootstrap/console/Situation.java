package dev.reckoner.bootstrap.console;

import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.application.inquiry.IndexInquiry;
import dev.reckoner.application.inquiry.LevelInquiry;
import dev.reckoner.application.inquiry.StatusInquiry;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.publication.Level;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The installation's status, shared by all who look at it. Finding it takes a recalculation of the
 * open days, so it is found again only when the ledger or the hour has changed.
 */
final class Situation {
  record Found(
      String key, StatusInquiry.Overview overview, List<IndexRow> rows, List<Level> levels) {}

  private final Workplace workplace;
  private @Nullable Found found;

  Situation(Workplace workplace) {
    this.workplace = workplace;
  }

  synchronized Found now() {
    Ledger ledger = workplace.get(Ledger.class);
    String key = ledger.view().commit() + " " + ledger.now().truncatedTo(ChronoUnit.HOURS);
    if (found == null || !found.key().equals(key)) {
      StatusInquiry.Overview overview = workplace.get(StatusInquiry.class).status();
      Map<String, IndexState> states = new HashMap<>();
      overview.indices().forEach(each -> states.put(each.index(), each.state()));
      Map<String, List<LevelInquiry.Line>> latest = workplace.get(LevelInquiry.class).latest();
      found =
          new Found(
              key,
              overview,
              workplace.get(IndexInquiry.class).list().stream()
                  .map(
                      each ->
                          IndexRow.of(
                              each,
                              latest.getOrDefault(each.id(), List.of()),
                              states.get(each.id())))
                  .toList(),
              latest.values().stream()
                  .flatMap(List::stream)
                  .map(LevelInquiry.Line::level)
                  .toList());
    }
    return found;
  }
}
