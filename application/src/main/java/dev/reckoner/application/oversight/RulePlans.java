package dev.reckoner.application.oversight;

import dev.reckoner.application.catalogue.BuiltIn;
import dev.reckoner.application.catalogue.DefinitionFiles;
import dev.reckoner.application.catalogue.TermsInWords;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.knowledge.Readers;
import dev.reckoner.application.oversight.Act.Field;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.governance.Requirement;
import dev.reckoner.domain.index.CoreSet;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.index.Universe;
import dev.reckoner.domain.market.SeriesEntry;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Works out the acts that come as definition files: new indices, reference data and methodology.
 */
final class RulePlans {
  private final Situation situation;
  private final DefinitionFiles reader;

  RulePlans(Situation situation, DefinitionFiles reader) {
    this.situation = situation;
    this.reader = reader;
  }

  /**
   * Those in the files and the built-in ones that are named, with any built-in ones that they hold.
   */
  Plan newIndex(Act act, List<SourceFile> files) {
    return newIndex(read(files), act.list(Field.INDEX));
  }

  Plan newIndex(Map<Rule, String> stated, List<String> named) {
    Map<String, Definition> builtIn = builtIn();
    Map<Fact, String> facts = new LinkedHashMap<>();
    stated.forEach(
        (rule, place) -> {
          if (rule instanceof Definition
              ? situation.rules.defines(rule.subject()) || builtIn.containsKey(rule.subject())
              : concernsWhatExists(rule)) {
            throw Refusal.of(
                place
                    + ": "
                    + rule.subject()
                    + " exists already; choose another id, or propose a change to it"
                    + " separately");
          }
          facts.put(rule, place);
        });
    for (String id : named) {
      if (situation.rules.defines(id)) {
        throw Refusal.of(id + " is installed already; leave it out");
      }
      if (builtIn.containsKey(id)) {
        facts.put(builtIn.get(id), BuiltIn.PLACE);
      } else if (!defined(facts).contains(id)) {
        throw Refusal.of(
            "there is no built-in index '"
                + id
                + "'; check the id, or give its definition in a file");
      }
    }
    Requisites.of(facts, reader.builtIn(), situation)
        .forEach(rule -> facts.put(rule, BuiltIn.PLACE));
    List<String> ids = defined(facts);
    if (ids.isEmpty()) {
      throw Refusal.of(
          "there is no new index in this; give a definition file, or the id of a built-in index");
    }
    for (String id : ids) {
      situation.rules.ids().stream()
          .filter(holder -> situation.rules.index(holder).components().contains(id))
          .findFirst()
          .ifPresent(
              holder -> {
                throw Refusal.of(
                    holder
                        + " holds a supplied series named "
                        + id
                        + ", whose history this would replace; choose another id");
              });
    }
    return new Plan(
        "Calculate and publish " + Words.some(ids), Requirement.NEW_INDEX, null, ids, facts);
  }

  Plan referenceData(List<SourceFile> files) {
    Map<Rule, String> rules = changes(files);
    Readers readers = situation.readers();
    Set<String> reached = new TreeSet<>();
    rules.forEach(
        (rule, place) -> {
          if (rule instanceof Definition
              && !situation
                  .replaced(rule)
                  .filter(old -> TermsInWords.differOnlyInLabels(old, rule))
                  .isPresent()) {
            throw Refusal.of(
                place
                    + ": "
                    + rule.subject()
                    + " is an index; propose it as new-index, minor-change or material-change");
          }
          if (concernsWhatExists(rule)) {
            if (rule instanceof CoreSet) {
              throw Refusal.of(
                  place
                      + ": the core set of "
                      + rule.subject()
                      + " is for the committee to change; propose it as core-set");
            }
            reached.addAll(readers.of(rule));
          }
        });
    return new Plan(
        "Record " + Words.some(rules.keySet().stream().map(Rule::describe).toList()),
        Requirement.MINOR_CHANGE,
        null,
        List.copyOf(reached),
        new LinkedHashMap<>(rules));
  }

  /** Takes a release's corrections of built-in rules, for all their history. */
  Plan builtInCorrection(Act act) {
    Map<Rule, String> rules =
        new BuiltIn(situation.view, reader).corrections(act.list(Field.SUBJECT));
    Readers readers = situation.readers();
    return new Plan(
        "Correct "
            + Words.some(rules.keySet().stream().map(Rule::subject).distinct().toList())
            + ", as this release has them",
        Requirement.MINOR_CHANGE,
        null,
        rules.keySet().stream()
            .flatMap(rule -> readers.of(rule).stream())
            .distinct()
            .sorted()
            .toList(),
        new LinkedHashMap<>(rules));
  }

  /** Each definition in the files becomes a version that takes effect on the act's date. */
  Plan methodology(Act act, List<SourceFile> files) {
    LocalDate date = act.date().orElseThrow();
    Map<Fact, String> facts = new LinkedHashMap<>();
    (files.isEmpty() ? changes(files) : reader.read(files))
        .forEach(
            (rule, place) -> {
              if (rule instanceof Definition definition) {
                version(definition, place, date).ifPresent(version -> facts.put(version, place));
              } else if (!situation.rules.rules().contains(rule)) {
                if (concernsWhatExists(rule)) {
                  throw Refusal.of(
                      place
                          + ": this changes "
                          + rule.subject()
                          + ", which is not an index; propose it separately, as reference-data or"
                          + " core-set");
                }
                facts.put(rule, place);
              }
            });
    List<String> ids = defined(facts);
    if (ids.isEmpty()) {
      throw Refusal.of("the files change no definition from " + date + "; check them");
    }
    int days = act.noticeDays();
    Requirement requirement =
        act.type() == Act.Type.MINOR_CHANGE
            ? Requirement.MINOR_CHANGE
            : Requirement.materialChange(days);
    String shortened =
        days < Requirement.NOTICE_DAYS ? ", with notice shortened to " + days + " days" : "";
    return new Plan(
        "A new version of " + Words.some(ids) + " from " + date + shortened,
        requirement,
        date,
        ids,
        facts);
  }

  private Optional<Definition> version(Definition definition, String place, LocalDate date) {
    if (!situation.rules.defines(definition.id())) {
      throw Refusal.of(
          place
              + ": there is no index "
              + definition.id()
              + " to change; check the id, or propose it as new-index");
    }
    if (!definition.effectiveFrom().equals(Fact.ALWAYS)
        && !definition.effectiveFrom().equals(date)) {
      throw Refusal.of(
          place
              + ": 'effective-from' is "
              + definition.effectiveFrom()
              + ", and the act's date is "
              + date
              + "; make them agree, or leave the key out");
    }
    Index index = situation.rules.index(definition.id());
    for (Definition later : index.versions()) {
      if (later.effectiveFrom().isAfter(date)) {
        throw Refusal.of(
            place
                + ": "
                + index.id()
                + " has a version from "
                + later.effectiveFrom()
                + ", which would undo this one; date it on or after that day");
      }
    }
    return Optional.of(definition.from(date))
        .filter(version -> !version.equals(index.definitionOn(date).from(date)));
  }

  /** A built-in index that is not installed would silently be taken for a supplied series. */
  void requireComponentsInstalled(Plan plan, Rulebook after) {
    List<String> added =
        plan.indices().stream()
            .filter(situation.rules::defines)
            .flatMap(
                id ->
                    after.index(id).components().stream()
                        .filter(
                            component ->
                                !after.defines(component)
                                    && !situation.rules.index(id).components().contains(component)))
            .toList();
    Set<String> builtIn = added.isEmpty() ? Set.of() : builtIn().keySet();
    added.stream()
        .filter(builtIn::contains)
        .findFirst()
        .ifPresent(
            id -> {
              throw Refusal.of(
                  id + " is a built-in index that is not installed; propose it as new-index first");
            });
  }

  private boolean concernsWhatExists(Rule rule) {
    return situation.replaces(rule)
        || (rule instanceof CalendarException
            && situation.rules.calendars().ids().contains(rule.subject()))
        || (rule instanceof CoreSet
            && situation.rules.rules().stream()
                .anyMatch(
                    known -> known instanceof Universe && known.subject().equals(rule.subject())))
        || (rule instanceof SeriesEntry && !situation.readers().of(rule).isEmpty());
  }

  Map<Rule, String> read(List<SourceFile> files) {
    return files.isEmpty() ? Map.of() : situation.news(reader.read(files));
  }

  private Map<Rule, String> changes(List<SourceFile> files) {
    Map<Rule, String> news = read(files);
    if (news.isEmpty()) {
      throw Refusal.of(
          files.isEmpty()
              ? "this act needs a definition file; give one"
              : "all that the files say is on record already; check them");
    }
    return news;
  }

  private Map<String, Definition> builtIn() {
    return reader.builtIn().stream()
        .filter(Definition.class::isInstance)
        .map(Definition.class::cast)
        .collect(Collectors.toMap(Definition::id, each -> each));
  }

  private static List<String> defined(Map<Fact, String> facts) {
    return facts.keySet().stream()
        .filter(Definition.class::isInstance)
        .map(Fact::subject)
        .distinct()
        .sorted()
        .toList();
  }
}
