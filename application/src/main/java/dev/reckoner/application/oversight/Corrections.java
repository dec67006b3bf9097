package dev.reckoner.application.oversight;

import dev.reckoner.application.catalogue.BuiltIn;
import dev.reckoner.application.catalogue.DefinitionFiles;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.intake.SourceFiles;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Readers;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.governance.Requirement;
import dev.reckoner.domain.index.Rulebook;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A correction replaces a rule that is on record, or mends a calendar's past. Anything else is a
 * change, and needs a proposal.
 */
final class Corrections {
  private Corrections() {}

  /** From a release. Gives the subjects of the rules that it records. */
  static Set<String> recordBuiltIn(
      String subject, DefinitionFiles reader, Situation situation, Draft draft) {
    return record(
        new BuiltIn(situation.view, reader)
            .corrections(subject.isEmpty() ? List.of() : List.of(subject)),
        List.of(),
        situation,
        draft);
  }

  /** From files. */
  static Set<String> record(
      List<SourceFile> files, DefinitionFiles reader, Situation situation, Draft draft) {
    Map<Rule, String> rules = files.isEmpty() ? Map.of() : situation.news(reader.read(files));
    if (rules.isEmpty()) {
      throw Refusal.of("all that the files say is on record already; check them");
    }
    return record(rules, files, situation, draft);
  }

  private static Set<String> record(
      Map<Rule, String> rules, List<SourceFile> files, Situation situation, Draft draft) {
    rules.forEach(
        (rule, place) -> {
          if (rule.bearsFrom().isAfter(situation.today)
              || !(situation.replaces(rule) || rule instanceof CalendarException)) {
            throw Refusal.of(
                place
                    + ": "
                    + rule.describe()
                    + " corrects nothing that has been in force; put it forward with 'propose'");
          }
        });
    requirePastEffect(rules, situation, situation.with(rules));
    Map<String, String> hashes = new HashMap<>();
    files.forEach(file -> hashes.put(file.name(), SourceFiles.keep(draft, file)));
    Facts.record(
        draft,
        rules.entrySet().stream()
            .map(
                each ->
                    new Facts.Item(
                        each.getKey(),
                        false,
                        each.getValue(),
                        hashes.getOrDefault(each.getValue().replaceFirst(":\\d+$", ""), "")))
            .toList());
    return rules.keySet().stream()
        .map(Rule::subject)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * Otherwise a "correction" could change an index's future with no approval and no announcement.
   * One that undoes a held correction changes no level either, and is let through.
   */
  private static void requirePastEffect(
      Map<Rule, String> rules, Situation situation, Rulebook after) {
    Readers readers = situation.readers();
    List<String> ids =
        rules.keySet().stream()
            .filter(rule -> !(rule instanceof CalendarException))
            .flatMap(rule -> readers.of(rule).stream())
            .distinct()
            .toList();
    boolean published =
        ids.stream().anyMatch(id -> !situation.lastOfficial(id).equals(LocalDate.MIN));
    boolean held =
        Cases.of(situation.view).stream()
            .flatMap(each -> each.holding().stream())
            .anyMatch(
                hold ->
                    !hold.rules().isEmpty() && !Collections.disjoint(hold.through().keySet(), ids));
    Plan plan = new Plan("", Requirement.MINOR_CHANGE, null, ids, new LinkedHashMap<>(rules));
    if (published && !held && !new Previews(situation, plan, after).changesLevels()) {
      throw Refusal.of(
          rules.containsValue(BuiltIn.PLACE)
              ? "this correction changes no level, so it is no error; use 'propose"
                  + " built-in-correction'"
              : "these files change no level so far, so they are a change of methodology; use"
                  + " 'propose minor-change' or 'propose material-change'");
    }
  }
}
