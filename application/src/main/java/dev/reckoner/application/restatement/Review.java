package dev.reckoner.application.restatement;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.Hold;
import dev.reckoner.domain.correction.LevelChange;
import dev.reckoner.domain.governance.Verdict;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Takes an open case further, when it has a verdict or its inputs have changed. */
public final class Review {
  private Review() {}

  public static boolean isDue(View view, ErrorCase errorCase) {
    return errorCase.state().isOpen()
        && errorCase.hold() != null
        && (errorCase.stale() || Cases.verdictOn(view, errorCase).isPresent());
  }

  /** The committee's refusal needs no recalculation: the hold simply stays. */
  public static Optional<Finding> declined(View view, ErrorCase errorCase) {
    return Cases.verdictOn(view, errorCase)
        .filter(
            verdict ->
                !verdict.approved() && errorCase.state() == ErrorCase.State.AWAITING_COMMITTEE)
        .map(
            verdict ->
                new Finding(
                    errorCase.decided(ErrorCase.State.DECLINED, verdict.decidedBy()), null, true));
  }

  /** Given how the case's indices differ once its hold is lifted. */
  public static Finding of(ErrorCase errorCase, Collection<Difference> differences, Draft draft) {
    Optional<Verdict> verdict = Cases.verdictOn(draft.view(), errorCase);
    // A second person who refuses sends the case to the committee.
    ErrorCase open =
        verdict.filter(each -> !each.approved()).isPresent()
            ? errorCase.in(ErrorCase.State.AWAITING_COMMITTEE)
            : errorCase;
    Finding fresh =
        Finding.of(
            open,
            Impact.of(draft.view(), errorCase.id()).orElseThrow().inputs(),
            differences,
            draft);
    ErrorCase.State state = fresh.errorCase().state();
    boolean decidable =
        state == ErrorCase.State.AWAITING_COMMITTEE
            || state == ErrorCase.State.AWAITING_SECOND_PERSON;
    if (decidable
        && state == errorCase.state()
        && !errorCase.isJustReopened()
        && isAsShown(errorCase, differences)) {
      // What people saw still holds, so their votes do too.
      return verdict
          .filter(Verdict::approved)
          .map(
              approval ->
                  new Finding(
                      fresh.errorCase().decided(ErrorCase.State.RESTATED, approval.decidedBy()),
                      fresh.impact(),
                      true))
          .orElseGet(() -> new Finding(errorCase.in(state), null, false));
    }
    return new Finding(fresh.errorCase(), fresh.impact(), state != errorCase.state());
  }

  /**
   * Days that became official after the impact was shown are its knock-on effect, which an approval
   * covers.
   */
  private static boolean isAsShown(ErrorCase errorCase, Collection<Difference> differences) {
    ErrorCase.Shown shown = requireNonNull(errorCase.impact());
    Stream<LevelChange> then =
        differences.stream()
            .sorted(Comparator.comparing(each -> each.index().id()))
            .flatMap(each -> each.changes().stream())
            .filter(
                change ->
                    !change
                        .date()
                        .isAfter(shown.through().getOrDefault(change.index(), LocalDate.MIN)));
    return Finding.digest(Impact.pack(then)).equals(shown.digest());
  }

  /**
   * The open cases that a commit makes stale.
   *
   * @param changed the indices whose published levels it changes, or would but for a hold
   * @param changes the inputs that it assesses, which may supersede a case or bring the data that
   *     it awaits
   */
  public static List<Finding> madeStale(
      Collection<ErrorCase> cases, Set<String> changed, Changes changes) {
    return cases.stream()
        .filter(
            each -> {
              Hold hold = each.hold();
              return each.state().isOpen()
                  && !each.stale()
                  && hold != null
                  && hold.indices().stream()
                      .anyMatch(
                          id ->
                              changed.contains(id)
                                  || (each.state() == ErrorCase.State.AWAITING_DATA
                                      && changes.reach(id).isPresent())
                                  || supersedes(changes, id, hold));
            })
        .map(each -> new Finding(each.madeStale(), null, false))
        .toList();
  }

  /** A change that the hold does not keep back, and that is dated among the days that it covers. */
  private static boolean supersedes(Changes changes, String index, Hold hold) {
    return changes.reach(index).filter(from -> !from.isAfter(hold.lastDay(index))).isPresent();
  }
}
