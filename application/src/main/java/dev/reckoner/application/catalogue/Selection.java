package dev.reckoner.application.catalogue;

import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.port.setting.Problems;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Index;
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
    Map<Rule, String> own = files.isEmpty() ? Map.of() : reader.read(files);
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
    return new Selection(rules, inPlay.stream().distinct().sorted().toList(), own);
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

  /** With another agent's levels of the indices in play, and of those that they are built on. */
  public Selection inheriting(List<Reading> theirs) {
    return with(
        TheirLevels.inherit(
            theirs, rules, Set.copyOf(rules.graph().withComponents(inPlay)), LocalDate.MAX));
  }

  public Selection with(Map<Rule, String> more) {
    Map<Rule, String> all = new LinkedHashMap<>(places);
    all.putAll(more);
    return new Selection(rules.with(more.keySet(), all), inPlay, all);
  }
}
