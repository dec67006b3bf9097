package dev.reckoner.application.restatement;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.Hold;
import dev.reckoner.domain.correction.LevelChange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Corrections that a source brought, with no person loading them. */
final class Unattended {
  private Unattended() {}

  static boolean isAnyOf(LongStream commits, View view) {
    return commits.anyMatch(commit -> view.header(commit).action().equals(Values.FETCH));
  }

  /**
   * Each change from the level as it stood before sources began to restate it with nobody asked, so
   * that small steps cannot add up.
   */
  static List<LevelChange> inAll(List<LevelChange> changes, View view) {
    Map<List<Object>, LevelChange> total = new LinkedHashMap<>();
    changes.forEach(change -> total.put(place(change), change));
    Set<List<Object>> open = new HashSet<>(total.keySet());
    Set<String> indices = changes.stream().map(LevelChange::index).collect(Collectors.toSet());
    List<Recorded<ErrorCase>> history = new ArrayList<>(view.all(Cases.KIND));
    Collections.reverse(history);
    for (Recorded<ErrorCase> each : history) {
      ErrorCase earlier = each.entry();
      Hold hold = earlier.hold();
      if (earlier.state() != ErrorCase.State.RESTATED
          || hold == null
          || Collections.disjoint(hold.indices(), indices)) {
        continue;
      }
      List<LevelChange> same =
          Impact.of(view, earlier.id())
              .orElse(Impact.NONE)
              .changes()
              .filter(change -> open.contains(place(change)))
              .toList();
      if (!same.isEmpty()
          && earlier.decidedBy().isEmpty()
          && isAnyOf(LongStream.rangeClosed(hold.afterCommit() + 1, hold.upToCommit()), view)) {
        same.forEach(
            change ->
                total.computeIfPresent(
                    place(change),
                    (key, own) ->
                        new LevelChange(own.index(), own.date(), change.before(), own.after())));
      } else {
        same.forEach(change -> open.remove(place(change)));
      }
    }
    return List.copyOf(total.values());
  }

  private static List<Object> place(LevelChange change) {
    return List.of(change.index(), change.date());
  }
}
