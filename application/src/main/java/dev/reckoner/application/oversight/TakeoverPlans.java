package dev.reckoner.application.oversight;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.catalogue.TheirLevels;
import dev.reckoner.application.cycle.GoLive;
import dev.reckoner.application.intake.MarketFiles;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.calculation.Handover;
import dev.reckoner.domain.calculation.HandoverObjections;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.governance.Requirement;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Rulebook;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out the acts by which indices come from another agent: a parallel run, and the takeover
 * itself.
 */
final class TakeoverPlans {
  private final Situation situation;
  private final RulePlans rules;
  private final MarketFiles reader;
  private final Act act;

  TakeoverPlans(Situation situation, RulePlans rules, MarketFiles reader, Act act) {
    this.situation = situation;
    this.rules = rules;
    this.reader = reader;
    this.act = act;
  }

  /** Nothing is published, so an administrator can approve it. */
  Plan parallelRun(List<SourceFile> files) {
    List<String> named = act.list(Act.Field.INDEX);
    if (files.isEmpty()
        && !named.isEmpty()
        && named.stream()
            .allMatch(
                id ->
                    situation.rules.defines(id)
                        && situation.rules.index(id).goesLiveOn().isPresent())) {
      return callOff(named);
    }

    Plan added = rules.newIndex(act, files);
    Map<Fact, String> facts = new LinkedHashMap<>(added.facts());
    added.indices().forEach(id -> facts.put(new Intervention.ParallelRun(id, null), ""));
    return new Plan(
        "Run " + Words.some(added.indices()) + " in parallel, and publish nothing yet",
        Requirement.MINOR_CHANGE,
        null,
        added.indices(),
        facts);
  }

  /**
   * The levels come as files or, for indices that run in parallel, from the reference levels on the
   * day itself.
   */
  Plan takeover(List<SourceFile> files) {
    Map<Rule, String> stated =
        new LinkedHashMap<>(rules.read(files.stream().filter(TheirLevels::isDefinition).toList()));
    Map<Fact, String> openings = new LinkedHashMap<>(stated);
    openings.keySet().removeIf(rule -> !(rule instanceof Intervention));
    stated.keySet().removeIf(openings::containsKey);
    List<String> installed =
        act.list(Act.Field.INDEX).stream().filter(situation.rules::defines).toList();
    installed.forEach(this::requireUnpublished);
    List<String> absent =
        act.list(Act.Field.INDEX).stream().filter(id -> !installed.contains(id)).toList();
    Plan added =
        stated.isEmpty() && absent.isEmpty() && !installed.isEmpty()
            ? null
            : rules.newIndex(stated, absent);

    Map<Fact, String> facts = new LinkedHashMap<>(added == null ? Map.of() : added.facts());
    List<String> ids =
        Stream.concat(installed.stream(), added == null ? Stream.empty() : added.indices().stream())
            .sorted()
            .toList();
    List<SourceFile> levels =
        files.stream().filter(file -> !TheirLevels.isDefinition(file)).toList();
    String when = levels.isEmpty() ? goLive(ids, facts) : inherit(levels, ids, facts);
    facts.putAll(openings);
    return new Plan(
        "Take over " + Words.some(ids) + " from another agent" + when,
        Requirement.NEW_INDEX,
        null,
        ids,
        facts);
  }

  /** The committee set the day, so only it can take that back. */
  private Plan callOff(List<String> ids) {
    Map<Fact, String> facts = new LinkedHashMap<>();
    ids.forEach(id -> facts.put(new Intervention.ParallelRun(id, null), ""));
    return new Plan(
        "Call off the takeover of " + Words.some(ids) + ", and go on in parallel",
        Requirement.NEW_INDEX,
        null,
        ids,
        facts);
  }

  private String inherit(List<SourceFile> files, List<String> ids, Map<Fact, String> facts) {
    Map<Rule, String> inherited =
        TheirLevels.read(files, reader, ReadOptions.NONE)
            .inherit(
                situation.with(facts),
                ids,
                act.date().map(day -> day.minusDays(1)).orElse(LocalDate.MAX));
    Set<String> found = inherited.keySet().stream().map(Rule::subject).collect(Collectors.toSet());
    // A new component may be calculated from its start, but one that runs in parallel has no
    // history of ours.
    List<String> lacking =
        ids.stream()
            .filter(id -> !found.contains(id) && (found.isEmpty() || situation.rules.defines(id)))
            .toList();
    if (!lacking.isEmpty()) {
      throw Refusal.of(
          "the other agent's files have no level of "
              + Words.some(lacking)
              + "; bring a table headed date,index,level");
    }
    facts.putAll(inherited);
    return ", inheriting its levels up to "
        + Collections.max(
            inherited.keySet().stream().map(rule -> ((Intervention) rule).date()).toList());
  }

  private String goLive(List<String> ids, Map<Fact, String> facts) {
    List<String> others =
        ids.stream()
            .filter(
                id -> !situation.rules.defines(id) || !situation.rules.index(id).runsInParallel())
            .toList();
    if (!others.isEmpty()) {
      throw Refusal.of(
          "there are no levels of "
              + Words.some(others)
              + " to inherit, and no parallel run; bring the other agent's levels as a file");
    }
    LocalDate date =
        act.date()
            .orElseThrow(
                () ->
                    Refusal.of(
                        "a parallel run goes live on a day; give the first day that is to be ours",
                        Remedy.Give.DATE));
    for (String id : ids) {
      if (!situation.rules.index(id).calendar().isOpen(date)) {
        throw Refusal.of(
            date
                + " is not a business day of "
                + id
                + "; the next one is "
                + situation.rules.index(id).calendar().next(date));
      }
      facts.put(new Intervention.ParallelRun(id, date), "");
    }
    return ", and publish from " + date;
  }

  private void requireUnpublished(String id) {
    if (situation.view.lastDay(Levels.KIND, Set.of(id)).isPresent()
        || situation.rules.index(id).inheritance().isPresent()) {
      throw Refusal.of(
          id
              + " is ours already, so it cannot be taken over; if an inherited level is wrong,"
              + " report an error",
          Remedy.Use.REPORT_ERROR);
    }
  }

  /**
   * What a takeover would come to. Refuses one that has too little data. One whose day has not come
   * is shown as if it were on the other agent's latest level.
   */
  static List<Handover> handovers(Situation situation, Plan plan, Rulebook after) {
    Map<Rule, String> coming =
        GoLive.soFar(
            situation.view,
            after,
            plan.indices().stream()
                .filter(id -> after.index(id).goesLiveOn().isPresent())
                .toList());
    Rulebook supposed = coming.isEmpty() ? after : after.with(coming.keySet(), coming);
    List<String> ids =
        plan.indices().stream().filter(id -> supposed.index(id).inheritance().isPresent()).toList();
    ids.forEach(id -> Handover.requirePast(supposed.index(id), situation.today));
    Map<String, Optional<Handover>> found =
        situation
            .basis(Fact.ALWAYS)
            .supposing(
                Stream.concat(plan.facts().keySet().stream(), coming.keySet().stream()).toList())
            .replay(
                ids,
                id -> Fact.ALWAYS,
                situation.today,
                (unused, track) ->
                    ids.contains(track.id())
                        ? Optional.of(Handover.of(track).unless(HandoverObjections.of(track)))
                        : Optional.empty());
    List<Handover> handovers =
        ids.stream().flatMap(id -> requireNonNull(found.get(id)).stream()).toList();
    List<String> lacks =
        handovers.stream().flatMap(each -> each.lacks().stream()).distinct().toList();
    if (!lacks.isEmpty()) {
      throw Refusal.of(lacks);
    }
    return handovers;
  }
}
