package dev.reckoner.application.cycle;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.restatement.Assessment;
import dev.reckoner.application.restatement.Changes;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.application.restatement.Finding;
import dev.reckoner.application.restatement.Review;
import dev.reckoner.domain.correction.Holds;
import dev.reckoner.domain.market.Obstacle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that one commit of the cycle finds, before any of it is written. */
record Assessed(
    Collection<Outcome> outcomes, List<Finding> findings, MovedDates moved, boolean hasChanges) {
  /** A case moves on, and no level changes. */
  Assessed(Finding finding) {
    this(List.of(), List.of(finding), MovedDates.NONE, true);
  }

  /**
   * Opens a case where official levels differ, and keeps each correction that must wait from its
   * indices.
   */
  static Assessed of(Changes changes, Outcomes outcomes, Draft draft) {
    Set<String> changed = outcomes.changed();
    // A difference that no change explains is there at every run, and is no news to a case.
    changed.removeIf(id -> changes.reach(id).isEmpty());
    List<Finding> findings =
        new ArrayList<>(
            Assessment.of(
                changes, outcomes.differences(), outcomes.graph(), outcomes::standUnder, draft));

    outcomes.putUnder(Holds.of(findings.stream().map(Finding::errorCase).toList()));
    outcomes.stopUnexplained(
        findings.stream()
            .filter(Finding::applies)
            .flatMap(finding -> Stream.ofNullable(finding.errorCase().hold()))
            .flatMap(hold -> hold.indices().stream())
            .collect(Collectors.toSet()));

    findings.addAll(Review.madeStale(Cases.of(draft.view()), changed, changes));
    return new Assessed(
        outcomes.all(),
        findings,
        changes.hasRules() ? outcomes.movedDates(draft.today()) : MovedDates.NONE,
        !changes.isEmpty());
  }

  /** As a preview tells it, after some notes of its own. */
  Effect effect(List<String> first) {
    List<String> notes = new ArrayList<>(first);
    moved.inWords().forEach(move -> notes.add("A scheduled date would change: " + move));
    List<Outcome> sorted =
        outcomes.stream().sorted(Comparator.comparing(each -> each.index.id())).toList();
    sorted.stream()
        .flatMap(outcome -> outcome.obstacles.stream())
        .filter(obstacle -> obstacle.kind() == Obstacle.Kind.STOPPED)
        .forEach(obstacle -> notes.add(obstacle.message()));
    NewLevels.inWords(sorted).ifPresent(notes::add);
    return Effect.of(
        findings, sorted.stream().flatMap(outcome -> outcome.revisions.stream()).toList(), notes);
  }
}
