package dev.reckoner.application.cycle;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.knowledge.BackgroundTask;
import dev.reckoner.application.knowledge.Basis;
import dev.reckoner.application.knowledge.Calculation;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.CheckpointBook;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.restatement.Assessment;
import dev.reckoner.application.restatement.Changes;
import dev.reckoner.application.restatement.Difference;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.application.restatement.ErrorNotice;
import dev.reckoner.application.restatement.Finding;
import dev.reckoner.application.restatement.Impact;
import dev.reckoner.application.restatement.Review;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.Hold;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.governance.Permission;
import dev.reckoner.domain.index.IndexGraph;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Obstacle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Does all that is due: makes levels official, assesses changed inputs, calculates, and settles
 * cases.
 */
public final class Cycle {
  private final Ledger ledger;
  private final Rulebooks rulebooks;
  private final WaitCauses causes;

  public Cycle(Ledger ledger, Rulebooks rulebooks, WaitCauses causes) {
    this.causes = causes;
    this.ledger = ledger;
    this.rulebooks = rulebooks;
  }

  /**
   * Each commit holds levels together with their cases and messages. With nothing due it writes
   * nothing.
   */
  public CycleReport run(Request request) {
    request.require(Permission.RUN);
    CycleReport report = ledger.write(request, "run", this::advance);
    // Settling one case can make each of the others stale once.
    int cases = Cases.of(ledger.view()).size();
    for (int turn = 0; turn < cases * (cases + 1) && dueCase(ledger.view()).isPresent(); turn++) {
      report = report.then(ledger.write(request, "settle case", this::review));
    }
    return report;
  }

  /** What a run would find now, before any case is opened. Nothing is written. */
  public CycleReport preview() {
    View view = ledger.view();
    Changes changes = Changes.of(view, rulebooks);
    Comparison comparison = new Comparison(view, ledger.now());
    Map<String, LocalDate> from = firstDays(view, comparison, changes::reach);
    return CycleReport.of(
        comparison
            .of(basis(view, from.values()), from.keySet(), id -> requireNonNull(from.get(id)))
            .values(),
        List.of(),
        List.of(),
        causes.asOf(view));
  }

  /**
   * What the next run would do to published levels after some act. The act is done on a scratch
   * copy of the ledger, and assessed by the cycle itself, so that a preview cannot differ from the
   * deed.
   */
  public Effect foresee(Request request, Consumer<Draft> act) {
    return foresee(request, "preview", act);
  }

  /** The same for an act whose action bears on its assessment. */
  public Effect foresee(Request request, String action, Consumer<Draft> act) {
    Ledger scratch = ledger.scratch();
    List<String> notes = new ArrayList<>();
    if (!Changes.of(scratch.view(), rulebooks).isEmpty()) {
      notes.add("This includes the inputs that have come since the last run");
    }
    scratch.write(
        request,
        action,
        draft -> {
          act.accept(draft);
          return draft.number();
        });
    Cycle trial = new Cycle(scratch, new Rulebooks(), causes);
    // History that is only being filled in changes nothing that is published.
    Assessed assessed = scratch.write(request, "run", draft -> trial.assess(draft, true));
    assessed.moved().inWords().forEach(move -> notes.add("A scheduled date would change: " + move));
    List<Outcome> outcomes =
        assessed.outcomes().stream().sorted(Comparator.comparing(each -> each.index.id())).toList();
    outcomes.stream()
        .flatMap(outcome -> outcome.obstacles.stream())
        .filter(obstacle -> obstacle.kind() == Obstacle.Kind.STOPPED)
        .forEach(obstacle -> notes.add(obstacle.message()));
    NewLevels.inWords(outcomes).ifPresent(notes::add);
    return Effect.of(
        assessed.findings(),
        outcomes.stream().flatMap(outcome -> outcome.revisions.stream()).toList(),
        notes);
  }

  /** All that a run finds, before any of it is written. */
  private record Assessed(
      Collection<Outcome> outcomes, List<Finding> findings, MovedDates moved, boolean hasChanges) {
    Assessed(Finding finding) {
      this(List.of(), List.of(finding), MovedDates.NONE, true);
    }
  }

  private CycleReport advance(Draft draft) {
    return commit(draft, assess(draft, false));
  }

  private Assessed assess(Draft draft, boolean onlyPublished) {
    View view = draft.view();
    BackgroundTask<Comparison> standing =
        BackgroundTask.start("latest levels", () -> new Comparison(view, draft.now()));
    Changes changes = Changes.of(view, rulebooks);
    Comparison comparison = standing.get();
    Map<String, LocalDate> from = firstDays(view, comparison, changes::reach);
    List<String> wanted =
        from.keySet().stream().filter(id -> !onlyPublished || comparison.isPublished(id)).toList();
    Basis basis = basis(view, wanted.stream().map(from::get).toList());
    Map<String, Outcome> outcomes =
        comparison.of(basis, wanted, id -> requireNonNull(from.get(id)));
    Set<String> changed = changed(outcomes);
    // A difference that no change explains is there at every run, and is no news to a case.
    changed.removeIf(id -> changes.reach(id).isEmpty());
    Predicate<Hold> explains =
        hold -> {
          Set<String> ids = hold.through().keySet();
          return differences(
                  comparison.of(basis.alsoUnder(hold), ids, id -> requireNonNull(from.get(id))),
                  ids)
              .values()
              .stream()
              .noneMatch(Difference::isMaterial);
        };

    List<Finding> findings =
        new ArrayList<>(
            Assessment.of(
                changes, differences(outcomes, outcomes.keySet()), basis.graph(), explains, draft));
    List<ErrorCase> held =
        findings.stream().filter(finding -> !finding.applies()).map(Finding::errorCase).toList();
    Basis published =
        held.isEmpty()
            ? basis
            : basis.under(Stream.concat(Cases.of(view).stream(), held.stream()).toList());
    if (!held.isEmpty()) {
      Set<String> ids =
          basis
              .graph()
              .withDependants(held.stream().flatMap(each -> indicesOf(each).stream()).toList());
      comparison
          .of(published, ids, id -> requireNonNull(from.get(id)))
          .forEach(
              (id, outcome) ->
                  outcomes.compute(id, (key, first) -> ids.contains(id) ? outcome : first));
    }
    Set<String> restating =
        findings.stream()
            .filter(Finding::applies)
            .flatMap(finding -> indicesOf(finding.errorCase()).stream())
            .collect(Collectors.toSet());
    stopUnexplained(outcomes, restating, basis.graph());
    findings.addAll(Review.madeStale(Cases.of(view), changed, changes));
    return new Assessed(
        outcomes.values(),
        findings,
        changes.hasRules() ? moved(draft, published, outcomes) : MovedDates.NONE,
        !changes.isEmpty());
  }

  private MovedDates moved(Draft draft, Basis published, Map<String, Outcome> outcomes) {
    return MovedDates.between(
        rulebooks.of(Calculation.assessed(draft.view())),
        published.rules(),
        outcomes.keySet().stream()
            .filter(id -> !requireNonNull(outcomes.get(id)).firstFill)
            .toList(),
        draft.today());
  }

  private CycleReport review(Draft draft) {
    View view = draft.view();
    Changes changes = Changes.of(view, rulebooks);
    ErrorCase errorCase = dueCase(view).orElse(null);
    if (errorCase == null || !changes.isEmpty()) {
      // Inputs that came a moment ago must not slip in with the case.
      return advance(draft);
    }
    Optional<Finding> declined = Review.declined(view, errorCase);
    if (declined.isPresent()) {
      return commit(draft, new Assessed(declined.get()));
    }
    Hold hold = requireNonNull(errorCase.hold());
    Set<String> ids = rulebooks.of(view).graph().withDependants(hold.through().keySet());
    Comparison comparison = new Comparison(view, draft.now());
    Map<String, LocalDate> from =
        firstDays(view, comparison, id -> Optional.of(hold.from()).filter(day -> ids.contains(id)));
    List<ErrorCase> others =
        Cases.of(view).stream().filter(each -> !each.id().equals(errorCase.id())).toList();
    Basis corrected = basis(view, from.values()).under(others);
    Map<String, Outcome> outcomes =
        comparison.of(corrected, ids, id -> requireNonNull(from.get(id)));
    Finding finding = Review.of(errorCase, differences(outcomes, ids).values(), draft);
    if (!finding.applies()) {
      return commit(
          draft,
          Cases.keepsAnEdition(view, hold)
              ? releasing(finding, outcomes, corrected.graph())
              : new Assessed(finding));
    }
    stopUnexplained(outcomes, ids, corrected.graph());
    List<Finding> findings = new ArrayList<>(List.of(finding));
    findings.addAll(Review.madeStale(others, changed(outcomes), changes));
    return commit(
        draft, new Assessed(outcomes.values(), findings, moved(draft, corrected, outcomes), true));
  }

  /** A family that a waiting edition no longer changes moves to it, as it would have at first. */
  private static Assessed releasing(
      Finding finding, Map<String, Outcome> outcomes, IndexGraph graph) {
    Set<String> kept = Difference.materialFamilies(differences(outcomes, outcomes.keySet()), graph);
    ErrorCase waiting = finding.errorCase();
    return new Assessed(
        outcomes.values().stream()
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

  private Map<String, LocalDate> firstDays(
      View view, Comparison comparison, Function<String, Optional<LocalDate>> reach) {
    Rulebook rules = rulebooks.of(view);
    Map<String, LocalDate> from = new TreeMap<>();
    rules.ids().forEach(id -> from.put(id, comparison.from(rules.index(id), reach.apply(id))));
    return from;
  }

  private Basis basis(View view, Collection<LocalDate> firstDays) {
    return Basis.of(
        view, rulebooks, firstDays.stream().min(Comparator.naturalOrder()).orElse(Fact.ALWAYS));
  }

  /**
   * An official level changes only through a case. If no case explains a difference, the index
   * stops.
   */
  private static void stopUnexplained(
      Map<String, Outcome> outcomes, Set<String> restating, IndexGraph graph) {
    for (Outcome outcome : List.copyOf(outcomes.values())) {
      String id = outcome.index.id();
      if (outcome.isMaterial() && !restating.contains(id)) {
        LocalDate date =
            outcome.officialChanges.isEmpty()
                ? requireNonNull(outcome.waitsOn)
                : outcome.officialChanges.get(0).date();
        Obstacle why =
            new Obstacle(
                Obstacle.Kind.STOPPED,
                id,
                date,
                "the engine does not reproduce the official level of "
                    + id
                    + " on "
                    + date
                    + ", though no input changed; verify the ledger, and if the store is sound,"
                    + " report a calculation error in the engine");
        graph
            .withDependants(List.of(id))
            .forEach(each -> outcomes.computeIfPresent(each, (key, own) -> own.stopped(why)));
      }
    }
  }

  private CycleReport commit(Draft draft, Assessed assessed) {
    Collection<Outcome> outcomes = assessed.outcomes();
    List<Finding> findings = assessed.findings();
    for (Outcome outcome : outcomes) {
      Levels.record(
          draft,
          outcome.index.id(),
          Stream.concat(
                  outcome.madeOfficial.stream()
                      .filter(level -> !outcome.withdrawn.contains(level.date())),
                  outcome.calculated.stream())
              .toList(),
          outcome.withdrawn);
      outcome.checkpoints.forEach(
          checkpoint -> CheckpointBook.record(draft, outcome.index.id(), checkpoint));
    }
    Optional<Message> delay = DelayNotices.raise(outcomes, draft);
    List<Message> messages = new ArrayList<>(Publication.of(outcomes, draft.today()));
    delay.ifPresent(messages::add);
    for (Finding finding : findings) {
      finding.record(draft);
      if (finding.announces()) {
        Impact impact =
            finding.impact() != null
                ? finding.impact()
                : Impact.of(draft.view(), finding.errorCase().id()).orElseThrow();
        messages.add(ErrorNotice.of(finding.errorCase(), impact, draft.today()));
      }
      if (finding.errorCase().state() == ErrorCase.State.RESTATED) {
        messages.add(ErrorNotice.alert(finding.errorCase(), draft.today()));
      }
    }
    assessed.moved().notice(draft.today()).ifPresent(messages::add);
    messages.addAll(DisruptionNotices.raise(outcomes, draft));
    messages.forEach(message -> Outbox.post(draft, message));
    CycleReport report =
        CycleReport.of(
            outcomes,
            findings.stream().map(Finding::errorCase).toList(),
            assessed.moved().inWords(),
            causes.asOf(draft.view()));
    if (assessed.hasChanges() || !draft.isEmpty()) {
      draft.add(
          Calculation.KIND,
          "",
          new Calculation(
              draft.view().commit(),
              Integer.toString(rulebooks.of(draft.view()).adopted().number()),
              draft.today()));
      draft.describe(report.summary());
    }
    return report;
  }

  private static Optional<ErrorCase> dueCase(View view) {
    return Cases.of(view).stream().filter(each -> Review.isDue(view, each)).findFirst();
  }

  private static Set<String> indicesOf(ErrorCase errorCase) {
    return errorCase.hold() == null ? Set.of() : errorCase.hold().through().keySet();
  }

  private static Map<String, Difference> differences(
      Map<String, Outcome> outcomes, Set<String> ids) {
    Map<String, Difference> differences = new TreeMap<>();
    outcomes.forEach(
        (id, outcome) -> {
          if (outcome.difference != null && ids.contains(id)) {
            differences.put(id, outcome.difference);
          }
        });
    return differences;
  }

  private static Set<String> changed(Map<String, Outcome> outcomes) {
    return outcomes.values().stream()
        .filter(outcome -> outcome.isMaterial() || outcome.revised > 0)
        .map(outcome -> outcome.index.id())
        .collect(Collectors.toCollection(HashSet::new));
  }
}
