package dev.reckoner.application.knowledge;

import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.correction.Hold;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Rulebook;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rulebook as of a commit. The last few are kept, since rules seldom change. */
public final class Rulebooks {
  private static final int KEPT = 8;

  private final Map<List<Object>, Rulebook> kept = new LinkedHashMap<>();

  /** With every rule on record, whether or not a hold keeps it from some index. */
  public Rulebook of(View view) {
    return of(view, List.of());
  }

  /** As one index has it, less the corrections that a hold keeps from it. */
  public Rulebook of(View view, String index) {
    return of(
        view,
        Cases.of(view).stream()
            .flatMap(each -> each.holding().stream())
            .filter(hold -> hold.through().containsKey(index))
            .toList());
  }

  /** As an index sees it that is under some holds. */
  synchronized Rulebook of(View view, List<Hold> holds) {
    Set<String> hidden =
        holds.stream().flatMap(hold -> hold.rules().stream()).collect(Collectors.toSet());
    List<Object> key = List.of(view.all(Facts.RULES).size(), hidden);
    Rulebook book = kept.remove(key);
    if (book == null) {
      Stream<Rule> rules =
          Facts.standing(
                  view, Facts.RULES, known -> hidden.isEmpty() || !hidden.contains(known.name()))
              .values()
              .stream()
              .map(known -> (Rule) known.fact());
      if (!hidden.isEmpty()) {
        // An index added since may not fit the uncorrected rules, and no index under these holds
        // needs it.
        long last = holds.stream().mapToLong(Hold::upToCommit).max().orElseThrow();
        Set<String> needed = Set.copyOf(of(view).graph().withComponents(of(view.asOf(last)).ids()));
        rules =
            rules.filter(
                rule ->
                    !(rule instanceof Definition || rule instanceof Intervention)
                        || needed.contains(rule.subject()));
      }
      book = Rulebook.recorded(rules.toList());
    }
    kept.put(key, book);
    if (kept.size() > KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    return book;
  }
}
