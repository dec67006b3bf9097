package dev.reckoner.application.cycle;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.restatement.Changes;
import dev.reckoner.application.restatement.Difference;
import dev.reckoner.application.restatement.Finding;
import dev.reckoner.application.restatement.Review;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.Hold;
import dev.reckoner.domain.correction.Holds;
import dev.reckoner.domain.index.IndexGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Works out what becomes of a case that is due for review, by recalculating without its hold. */
final class Reassessment {
  private Reassessment() {}

  static Assessed of(ErrorCase errorCase, Changes changes, Rulebooks rulebooks, Draft draft) {
    View view = draft.view();
    Optional<Finding> declined = Review.declined(view, errorCase);
    if (declined.isPresent()) {
      return new Assessed(declined.get());
    }
    Hold hold = requireNonNull(errorCase.hold());
    Set<String> ids = rulebooks.of(view).graph().withDependants(hold.indices());
    List<ErrorCase> others =
        Cases.of(view).stream().filter(each -> !each.id().equals(errorCase.id())).toList();
    Outcomes corrected =
        Outcomes.under(
            Holds.of(others), ids, hold.from(), new Comparison(view, rulebooks, draft.now()));

    Finding finding = Review.of(errorCase, corrected.differences(ids).values(), draft);
    if (!finding.applies()) {
      return Cases.keepsAnEdition(view, hold)
          ? releasing(finding, corrected)
          : new Assessed(finding);
    }
    corrected.stopUnexplained(ids);
    List<Finding> findings = new ArrayList<>(List.of(finding));
    findings.addAll(Review.madeStale(others, corrected.changed(), changes));
    return new Assessed(corrected.all(), findings, corrected.movedDates(draft.today()), true);
  }

  /** A family that a waiting edition no longer changes moves to it, as it would have at first. */
  private static Assessed releasing(Finding finding, Outcomes corrected) {
    IndexGraph graph = corrected.graph();
    Set<String> kept = Difference.materialFamilies(corrected.differences(), graph);
    ErrorCase waiting = finding.errorCase();
    return new Assessed(
        corrected.all().stream()
            .filter(
                outcome ->
                    Collections.disjoint(graph.withComponents(List.of(outcome.index.id())), kept))
            .toList(),
        List.of(
            new Finding(
                waiting.under(requireNonNull(waiting.hold()).onlyFor(kept)),
                finding.impact(),
                finding.announces())),
        MovedDates.NONE,
        true);
  }
}
