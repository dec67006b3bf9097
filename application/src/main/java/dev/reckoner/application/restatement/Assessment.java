package dev.reckoner.application.restatement;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.ErrorKind;
import dev.reckoner.domain.correction.Hold;
import dev.reckoner.domain.fact.Rule;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Opens a case for each set of changed inputs that reaches official levels. */
public final class Assessment {
  /**
   * Changes that reach the same indices are judged together, since each level builds on the one
   * before.
   */
  private record Group(List<Change> changes, Set<String> indices) {}

  private final Changes changes;
  private final Map<String, Difference> differences;
  private final Draft draft;
  private final List<ErrorCase> reports;
  private int opened;

  private Assessment(Changes changes, Map<String, Difference> differences, Draft draft) {
    this.changes = changes;
    this.differences = differences;
    this.draft = draft;
    reports =
        new ArrayList<>(
            Cases.of(draft.view()).stream()
                .filter(each -> each.state() == ErrorCase.State.REPORTED)
                .toList());
  }

  /** Given how each index that has official levels differs, once it sees the changes. */
  public static List<Finding> of(
      Changes changes, Map<String, Difference> differences, Draft draft) {
    Assessment assessment = new Assessment(changes, differences, draft);
    List<Finding> findings = new ArrayList<>();
    if (differences.values().stream().anyMatch(Difference::isMaterial)) {
      assessment.groups().stream()
          .filter(group -> assessment.differences(group).stream().anyMatch(Difference::isMaterial))
          .forEach(group -> findings.addAll(assessment.open(group)));
    }
    assessment
        .answeredBy(changes.all)
        .forEach(
            report -> findings.add(new Finding(report.in(ErrorCase.State.NO_EFFECT), null, false)));
    return findings;
  }

  private List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    for (Change change : changes.all) {
      Set<String> reached =
          change.reach().stream()
              .filter(
                  id -> {
                    Difference difference = differences.get(id);
                    return difference != null && !change.from().isAfter(difference.lastOfficial());
                  })
              .collect(Collectors.toCollection(TreeSet::new));
      if (!reached.isEmpty()) {
        Group merged = new Group(new ArrayList<>(), reached);
        List<Group> overlapping =
            groups.stream()
                .filter(group -> !Collections.disjoint(group.indices(), reached))
                .toList();
        for (Group group : overlapping) {
          merged.changes().addAll(group.changes());
          merged.indices().addAll(group.indices());
        }
        groups.removeIf(
            group ->
                overlapping.stream().anyMatch(other -> other.indices().equals(group.indices())));
        merged.changes().add(change);
        groups.add(merged);
      }
    }
    return groups;
  }

  private List<Difference> differences(Group group) {
    return group.indices().stream().map(id -> requireNonNull(differences.get(id))).toList();
  }

  private List<Finding> open(Group group) {
    View view = draft.view();
    Map<String, LocalDate> through =
        differences(group).stream()
            .collect(Collectors.toMap(each -> each.index().id(), Difference::lastOfficial));
    LocalDate last = Collections.max(through.values());
    // A rule for a later day, such as a coming holiday, is no part of the error.
    List<Change> errors =
        group.changes().stream()
            .filter(
                change -> change.fact() == null || !change.fact().fact().bearsFrom().isAfter(last))
            .toList();
    List<Change> own = errors.isEmpty() ? group.changes() : errors;
    List<Impact.Input> inputs = ChangedInputs.of(own, view, changes.assessed, last);
    Hold hold =
        new Hold(
            changes.assessed,
            view.commit(),
            through,
            Collections.min(group.changes().stream().map(Change::from).toList()),
            own.stream()
                .map(Change::fact)
                .filter(known -> known != null && known.fact() instanceof Rule)
                .map(Facts.Known::name)
                .toList(),
            own.stream().anyMatch(Change::isEngine));

    List<ErrorCase> answered = answeredBy(own);
    Map<Long, Commit> commits = new TreeMap<>();
    own.stream()
        .filter(change -> !change.isEngine())
        .forEach(
            change ->
                commitsOf(change, last)
                    .forEach(number -> commits.computeIfAbsent(number, view::header)));
    // The case is known once all of it is: a report dates its own change only.
    Instant knownAt =
        own.stream()
            .map(
                change ->
                    answered.stream()
                        .filter(report -> change.answers(requireNonNull(report.report())))
                        .map(ErrorCase::knownAt)
                        .min(Comparator.naturalOrder())
                        .orElseGet(
                            () ->
                                commitsOf(change, last).stream()
                                    .map(
                                        number ->
                                            commits.computeIfAbsent(number, view::header).at())
                                    .max(Comparator.naturalOrder())
                                    .orElse(Instant.MIN)))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    // A case of both kinds has the input window, which is the shorter.
    ErrorKind kind =
        own.stream().allMatch(change -> change.kind() == ErrorKind.CALCULATION)
            ? ErrorKind.CALCULATION
            : ErrorKind.INPUT;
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
            : inputs.get(0).describe()
                + (inputs.size() > 1 ? ", and " + (inputs.size() - 1) + " more" : "");
    ErrorCase opening =
        first == null
            ? new ErrorCase(
                Cases.nextId(view, ++opened),
                ErrorCase.State.REPORTED,
                kind,
                found,
                raisedBy,
                draft.now(),
                knownAt,
                null,
                null,
                hold,
                null,
                false,
                List.of())
            : new ErrorCase(
                first.id(),
                ErrorCase.State.REPORTED,
                kind,
                first.cause() + "; " + found,
                raisedBy,
                first.openedAt(),
                knownAt,
                null,
                first.report(),
                hold,
                null,
                false,
                List.of());

    List<Finding> findings =
        new ArrayList<>(List.of(Finding.of(opening, inputs, differences(group), draft)));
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

  /** The commits that brought the part of a change that is dated up to a day. */
  private static Set<Long> commitsOf(Change change, LocalDate last) {
    return change.values().isEmpty()
        ? Set.of(change.commit())
        : Values.observations(change.values()).stream()
            .filter(each -> each.value() == null || !each.date().isAfter(last))
            .map(each -> each.origin().commit())
            .collect(Collectors.toSet());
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
