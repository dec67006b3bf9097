package dev.reckoner.application.catalogue;

import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.port.setting.Problems;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Rulebook;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The indices in play, and the rules that they need.
 *
 * @param places the file and line of each rule that is the user's own
 */
public record Selection(Rulebook rules, List<String> inPlay, Map<Rule, String> places) {
  /** Those named; without that, those in the files; without that, the built-in ones. */
  public static Selection of(DefinitionFiles reader, List<SourceFile> files, List<String> named) {
    return of(reader, files, named, TheirLevels.NONE);
  }

  /** The same, with another agent's levels of any of them, or of those that they are built on. */
  public static Selection of(
      DefinitionFiles reader, List<SourceFile> files, List<String> named, TheirLevels theirs) {
    Map<Rule, String> own = new LinkedHashMap<>(files.isEmpty() ? Map.of() : reader.read(files));
    // An opening state fits only once the levels are there.
    Map<Rule, String> takeover = new LinkedHashMap<>(own);
    takeover.keySet().removeIf(rule -> !(rule instanceof Intervention));
    own.keySet().removeAll(takeover.keySet());
    List<Rule> builtIn = reader.builtIn();
    Set<String> taken =
        builtIn.stream()
            .filter(Definition.class::isInstance)
            .map(Rule::subject)
            .collect(Collectors.toSet());
    Problems problems = new Problems();
    own.forEach(
        (rule, place) -> {
          if (rule instanceof Definition definition
              && taken.contains(definition.id())
              && definition.effectiveFrom().equals(Fact.ALWAYS)) {
            problems.add(
                place,
                definition.id()
                    + " is a built-in index; choose another id, or give 'effective-from' to make"
                    + " this a later version of it");
          }
        });
    problems.refuseIfAny();
    Rulebook rules =
        Rulebook.of(Stream.concat(builtIn.stream(), own.keySet().stream()).toList(), own);
    List<String> defined =
        own.keySet().stream().filter(Definition.class::isInstance).map(Rule::subject).toList();
    Collection<String> inPlay =
        !named.isEmpty() ? named : !defined.isEmpty() ? defined : rules.ids();
    inPlay.forEach(rules::index);
    if (!theirs.equals(TheirLevels.NONE)) {
      Map<Rule, String> levels =
          theirs.inherit(rules, Set.copyOf(rules.graph().withComponents(inPlay)), LocalDate.MAX);
      if (levels.isEmpty()) {
        throw Refusal.of(
            "the other agent's files have no level of "
                + Words.some(inPlay)
                + "; bring a table headed date,index,level");
      }
      takeover.putAll(levels);
    }
    return new Selection(rules, inPlay.stream().distinct().sorted().toList(), own).with(takeover);
  }

  /**
   * All reference data, and the definitions of the indices in play and of those that they depend
   * on.
   */
  public List<Rule> needed() {
    Set<String> calculated = Set.copyOf(rules.graph().withComponents(inPlay));
    return rules.rules().stream()
        .filter(rule -> !Index.isOwn(rule) || calculated.contains(rule.subject()))
        .toList();
  }

  /** With nothing published of any index that inherits no levels, until it goes live. */
  public Selection inParallel() {
    return with(
        rules.graph().withComponents(inPlay).stream()
            .filter(id -> rules.index(id).inheritance().isEmpty())
            .collect(
                Collectors.toMap(
                    id -> new Intervention.ParallelRun(id, null),
                    id -> "the installation's creation",
                    (one, other) -> one,
                    LinkedHashMap::new)));
  }

  private Selection with(Map<Rule, String> more) {
    if (more.isEmpty()) {
      return this;
    }
    Map<Rule, String> all = new LinkedHashMap<>(places);
    all.putAll(more);
    return new Selection(rules.with(more.keySet(), all), inPlay, all);
  }
}
