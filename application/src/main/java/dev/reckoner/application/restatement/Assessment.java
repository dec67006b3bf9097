package dev.reckoner.application.restatement;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.ErrorKind;
import dev.reckoner.domain.correction.Hold;
import dev.reckoner.domain.governance.Panel;
import dev.reckoner.domain.index.IndexGraph;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts the changes that reach official levels into errors, each with its case and hold. */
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
  private final Openings openings;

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
    openings = new Openings(draft);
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
      assessment.materialGroups(assessment.narrowed(changes.all)).stream()
          .flatMap(group -> assessment.materialGroups(assessment.errorsIn(group)).stream())
          .forEach(group -> findings.addAll(assessment.open(group)));
    }
    // A report on the engine that its recheck does not bear out waits for a newer edition, if any.
    findings.addAll(
        assessment.openings.withoutEffect(
            changes.all.stream()
                .filter(change -> !(change.isRecheck() && changes.hasNewerEdition))
                .toList()));
    return findings;
  }

  /**
   * A new edition is kept only from the families whose official levels it changes. A family stays
   * on one edition, since a component's state can change its holder's level and not its own.
   */
  private List<Change> narrowed(List<Change> all) {
    if (all.stream().noneMatch(Change::isOfTheEngine)) {
      return all;
    }
    Set<String> changed = Difference.materialFamilies(differences, graph);
    return all.stream()
        .map(change -> change.isOfTheEngine() ? change.reachingOnly(changed) : change)
        .toList();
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

  private List<Change> errorsIn(Group group) {
    return Isolation.of(
        group.changes(),
        draft.view(),
        changes.assessed,
        lastOfficial(group),
        some -> explains.test(hold(group, some)));
  }

  /** A case of both kinds has the input window, which is the shorter. */
  private static ErrorKind kindOf(Group group) {
    return group.changes().stream().allMatch(change -> change.kind() == ErrorKind.CALCULATION)
        ? ErrorKind.CALCULATION
        : ErrorKind.INPUT;
  }

  /** Keeps some changes, and nothing else, from a group's indices. */
  private Hold hold(Group group, List<Change> some) {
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
        changes.assessed,
        draft.view().commit(),
        through,
        Collections.min(group.changes().stream().map(Change::from).toList()),
        some.stream().flatMap(change -> change.rule().stream()).map(Facts.Known::name).toList(),
        false,
        changes.inputsOf(some));
  }

  private List<Finding> open(Group group) {
    Hold hold = hold(group, group.changes());
    return openings.open(
        group.changes(),
        kindOf(group),
        hold,
        referral(group, hold),
        differences(group),
        lastOfficial(group));
  }

  /** Why people must look at a case even inside its window, if they must. */
  private ErrorCase.@Nullable Referral referral(Group group, Hold hold) {
    // Or a small correction would carry a fault of the engine into the history, with no vote.
    if (!explains.test(hold)) {
      return new ErrorCase.Referral(
          Panel.COMMITTEE,
          "the engine does not reproduce the official levels even without a correction; verify the"
              + " ledger");
    }
    boolean unattended =
        Unattended.isAnyOf(
            group.changes().stream()
                .flatMap(change -> change.commitsUpTo(lastOfficial(group)).stream())
                .mapToLong(Long::longValue)
                .distinct(),
            draft.view());
    return unattended
        ? ErrorCase.Referral.ofFetched(
            Cases.policy(draft.view()),
            Unattended.inAll(
                differences(group).stream().flatMap(each -> each.changes().stream()).toList(),
                draft.view()),
            differences(group).stream().allMatch(each -> each.obstacles().isEmpty()))
        : null;
  }

  private LocalDate lastOfficial(Group group) {
    return Collections.max(differences(group).stream().map(Difference::lastOfficial).toList());
  }

  private List<Difference> differences(Group group) {
    return group.indices().stream().map(id -> requireNonNull(differences.get(id))).toList();
  }
}
