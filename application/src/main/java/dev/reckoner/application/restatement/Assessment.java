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
import dev.reckoner.domain.index.IndexGraph;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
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
  private final IndexGraph graph;
  private final Predicate<Hold> explains;
  private final Draft draft;
  private final List<ErrorCase> reports;
  private int opened;

  private Assessment(
      Changes changes,
      Map<String, Difference> differences,
      IndexGraph graph,
      Predicate<Hold> explains,
      Draft draft) {
    this.graph = graph;
    this.explains = explains;
    this.changes = changes;
    this.differences = differences;
    this.draft = draft;
    reports =
        new ArrayList<>(
            Cases.of(draft.view()).stream()
                .filter(each -> each.state() == ErrorCase.State.REPORTED)
                .toList());
  }

  /**
   * Given how each index that has official levels differs, once it sees the changes.
   *
   * @param explains whether a hold's indices keep all their official levels under it
   */
  public static List<Finding> of(
      Changes changes,
      Map<String, Difference> differences,
      IndexGraph graph,
      Predicate<Hold> explains,
      Draft draft) {
    Assessment assessment = new Assessment(changes, differences, graph, explains, draft);
    List<Finding> findings = new ArrayList<>();
    if (differences.values().stream().anyMatch(Difference::isMaterial)) {
      assessment.materialGroups(changes.all).stream()
          .flatMap(group -> assessment.materialGroups(assessment.errorsIn(group)).stream())
          .forEach(group -> findings.addAll(assessment.open(group)));
    }
    assessment
        .answeredBy(changes.all)
        .forEach(
            report -> findings.add(new Finding(report.in(ErrorCase.State.NO_EFFECT), null, false)));
    return findings;
  }

  private List<Group> materialGroups(List<Change> some) {
    List<Group> groups = new ArrayList<>();
    for (Change change : some) {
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
    return groups.stream()
        .filter(group -> differences(group).stream().anyMatch(Difference::isMaterial))
        .toList();
  }

  /**
   * A rule that only came at the same time, such as a coming holiday, is no part of the error, and
   * must not be declined with it.
   */
  private List<Change> errorsIn(Group group) {
    LocalDate last = lastOfficial(group);
    Stream<Predicate<Change>> suspects =
        Stream.of(
            change -> change.rule().isEmpty(),
            change ->
                change.rule().filter(known -> known.fact().bearsFrom().isAfter(last)).isEmpty());
    return suspects
        .map(suspect -> group.changes().stream().filter(suspect).toList())
        .distinct()
        .filter(some -> !some.isEmpty() && some.size() < group.changes().size())
        .filter(some -> explains.test(hold(group, some, changes.assessed)))
        .findFirst()
        .orElse(group.changes());
  }

  /**
   * A case of both kinds has the input window, which is the shorter. Data that matters only under a
   * corrected rule, such as the prices of an added day, is no input error.
   */
  private ErrorKind kindOf(Group group) {
    long rules =
        group.changes().stream().filter(change -> change.kind() == ErrorKind.CALCULATION).count();
    return rules == group.changes().size()
            || (rules > 0 && explains.test(hold(group, group.changes(), draft.view().commit())))
        ? ErrorKind.CALCULATION
        : ErrorKind.INPUT;
  }

  /** Keeps from a group the rules among some changes, and the market data since a commit. */
  private Hold hold(Group group, List<Change> some, long afterCommit) {
    Map<String, LocalDate> through = new HashMap<>();
    Map<LocalDate, List<String>> byLastOfficial =
        differences(group).stream()
            .collect(
                Collectors.groupingBy(
                    Difference::lastOfficial,
                    TreeMap::new,
                    Collectors.mapping(each -> each.index().id(), Collectors.toList())));
    // On another calendar, a component can still be indicative on a day that is official above it.
    byLastOfficial.forEach(
        (last, ids) ->
            graph.withComponents(ids).stream()
                .filter(
                    id ->
                        group.changes().stream()
                            .anyMatch(
                                change ->
                                    !change.from().isAfter(last) && change.reach().contains(id)))
                .forEach(id -> through.put(id, last)));
    return new Hold(
        afterCommit,
        draft.view().commit(),
        through,
        Collections.min(group.changes().stream().map(Change::from).toList()),
        some.stream().flatMap(change -> change.rule().stream()).map(Facts.Known::name).toList(),
        some.stream().anyMatch(Change::isEngine));
  }

  private LocalDate lastOfficial(Group group) {
    return Collections.max(differences(group).stream().map(Difference::lastOfficial).toList());
  }

  private List<Difference> differences(Group group) {
    return group.indices().stream().map(id -> requireNonNull(differences.get(id))).toList();
  }

  private List<Finding> open(Group group) {
    View view = draft.view();
    LocalDate last = lastOfficial(group);
    List<Change> own = group.changes();
    Hold hold = hold(group, own, changes.assessed);
    List<Impact.Input> inputs = ChangedInputs.of(own, view, hold, last);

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
    ErrorKind kind = kindOf(group);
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
