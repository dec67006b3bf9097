package dev.reckoner.application.restatement;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.ErrorKind;
import dev.reckoner.domain.correction.Hold;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a case of each error that a cycle finds, and joins it to the reports that it answers. */
final class Openings {
  private final Draft draft;
  private final List<ErrorCase> reports;
  private int opened;

  Openings(Draft draft) {
    this.draft = draft;
    reports =
        new ArrayList<>(
            Cases.of(draft.view()).stream()
                .filter(each -> each.state() == ErrorCase.State.REPORTED)
                .toList());
  }

  /**
   * The case comes first, and then any further reports, which are merged into it.
   *
   * @param last the last official day of any of its indices
   */
  List<Finding> open(
      List<Change> own,
      ErrorKind kind,
      Hold hold,
      ErrorCase.@Nullable Referral referral,
      List<Difference> differences,
      LocalDate last) {
    View view = draft.view();
    List<Impact.Input> inputs = ChangedInputs.of(own, view, hold, last);

    List<ErrorCase> answered = answeredBy(own);
    Map<Long, Commit> commits = new TreeMap<>();
    own.stream()
        .filter(change -> !change.isRecheck())
        .forEach(
            change ->
                change
                    .commitsUpTo(last)
                    .forEach(number -> commits.computeIfAbsent(number, view::header)));
    Instant knownAt = knownAt(own, answered, last);
    List<String> raisedBy =
        Stream.concat(
                answered.stream().flatMap(report -> report.raisedBy().stream()),
                commits.values().stream().map(Commit::actor))
            .distinct()
            .toList();
    ErrorCase first = answered.isEmpty() ? null : answered.get(0);
    String found =
        inputs.isEmpty()
            ? "a changed input"
            : inputs.get(0).inPublic().describe()
                + (inputs.size() > 1 ? ", and " + (inputs.size() - 1) + " more" : "");
    ErrorCase opening =
        ErrorCase.reported(
                first == null ? Cases.nextId(view, ++opened) : first.id(),
                kind,
                first == null ? found : first.cause() + "; " + found,
                raisedBy,
                first == null ? draft.now() : first.openedAt(),
                knownAt,
                first == null ? null : first.report())
            .under(hold)
            .referred(first == null ? null : first.referral())
            .referred(referral);
    List<Finding> findings =
        new ArrayList<>(List.of(Finding.of(opening, inputs, differences, draft)));
    answered.stream()
        .skip(1)
        .forEach(
            report ->
                findings.add(
                    new Finding(
                        report.decided(
                            ErrorCase.State.NO_EFFECT, List.of("merged into " + opening.id())),
                        null,
                        false)));
    return findings;
  }

  /** Closes the reports that some changes answer, and that no case has taken. */
  List<Finding> withoutEffect(List<Change> changes) {
    return answeredBy(changes).stream()
        .map(report -> new Finding(report.in(ErrorCase.State.NO_EFFECT), null, false))
        .toList();
  }

  /** The case is known once all of it is: a report dates its own change only. */
  private Instant knownAt(List<Change> own, List<ErrorCase> answered, LocalDate last) {
    Map<Long, Instant> times = new TreeMap<>();
    return own.stream()
        .map(
            change ->
                answered.stream()
                    .filter(report -> change.answers(requireNonNull(report.report())))
                    .map(ErrorCase::knownAt)
                    .min(Comparator.naturalOrder())
                    .orElseGet(
                        () ->
                            change.commitsUpTo(last).stream()
                                .map(number -> times.computeIfAbsent(number, draft.view()::timeOf))
                                .max(Comparator.naturalOrder())
                                .orElse(Instant.MIN)))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** Takes the reports that some changes answer. */
  private List<ErrorCase> answeredBy(List<Change> some) {
    List<ErrorCase> answered =
        reports.stream()
            .filter(
                report ->
                    some.stream()
                        .anyMatch(change -> change.answers(requireNonNull(report.report()))))
            .toList();
    reports.removeAll(answered);
    return answered;
  }
}
