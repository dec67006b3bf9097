package dev.reckoner.application.knowledge;

import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.correction.Hold;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rules as of a commit, as each index really has them. The last few books are kept, since rules
 * seldom change.
 */
public final class Rulebooks {
  private static final int KEPT = 16;

  private final Map<List<Object>, Rulebook> kept = new LinkedHashMap<>();

  /**
   * The rules in force. A correction is not among an index's while its case waits, once that is
   * declined, or before a run has assessed it.
   */
  public Rulebook of(View view) {
    List<Hold> holds = Cases.holds(Cases.of(view));
    Set<String> pending = Cases.unassessedCorrections(view);
    return inForce(view, holds, pending);
  }

  /** The book by which one index is calculated. */
  public Rulebook of(View view, String index) {
    return of(view).bookOf(index);
  }

  /** Not what is in force: only for finding what a correction says, and what it can reach. */
  public Rulebook ifAllWereApproved(View view) {
    return without(view, Set.of(), 0);
  }

  /** For a calculation, which sees every correction that none of some holds keeps back. */
  Rulebook under(View view, List<Hold> holds) {
    return inForce(view, holds, Set.of());
  }

  private Rulebook inForce(View view, List<Hold> holds, Set<String> pending) {
    List<Hold> ofRules = holds.stream().filter(hold -> !hold.rules().isEmpty()).toList();
    Rulebook latest = without(view, pending, 0);
    if (ofRules.isEmpty()) {
      return latest;
    }
    return remembered(
        List.of(latest, ofRules),
        () -> {
          Map<List<Integer>, Rulebook> books = new HashMap<>();
          Map<String, List<Integer>> covering = new HashMap<>();
          for (int i = 0; i < ofRules.size(); i++) {
            for (String id : ofRules.get(i).through().keySet()) {
              covering.computeIfAbsent(id, key -> new ArrayList<>()).add(i);
            }
          }
          Map<String, Rulebook> own = new HashMap<>();
          covering.forEach(
              (id, places) ->
                  own.put(
                      id,
                      books.computeIfAbsent(
                          places,
                          key -> {
                            List<Hold> some = places.stream().map(ofRules::get).toList();
                            return without(
                                view,
                                hidden(some, pending),
                                some.stream().mapToLong(Hold::upToCommit).max().orElseThrow());
                          })));
          return latest.keptFrom(standing(view, hidden(ofRules, pending)).toList(), own);
        });
  }

  /** With a commit, it has only the indices of that time and those that they have come to hold. */
  private Rulebook without(View view, Set<String> hidden, long indicesAsOf) {
    return remembered(
        List.of(view.all(Facts.RULES).size(), hidden, indicesAsOf),
        () -> {
          Stream<Rule> rules = standing(view, hidden);
          if (indicesAsOf > 0) {
            // An index added since may not fit the uncorrected rules.
            Set<String> needed =
                Set.copyOf(
                    ifAllWereApproved(view)
                        .graph()
                        .withComponents(ifAllWereApproved(view.asOf(indicesAsOf)).ids()));
            rules = rules.filter(rule -> !Index.isOwn(rule) || needed.contains(rule.subject()));
          }
          return Rulebook.recorded(rules.toList());
        });
  }

  private static Set<String> hidden(List<Hold> holds, Set<String> pending) {
    return Stream.concat(holds.stream().flatMap(hold -> hold.rules().stream()), pending.stream())
        .collect(Collectors.toSet());
  }

  private static Stream<Rule> standing(View view, Set<String> hidden) {
    return Facts.standing(
            view, Facts.RULES, known -> hidden.isEmpty() || !hidden.contains(known.name()))
        .values()
        .stream()
        .map(known -> (Rule) known.fact());
  }

  private synchronized Rulebook remembered(List<Object> key, Supplier<Rulebook> make) {
    Rulebook book = kept.remove(key);
    if (book == null) {
      book = make.get();
    }
    kept.put(key, book);
    if (kept.size() > KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    return book;
  }
}
