package dev.reckoner.application.oversight;

import dev.reckoner.application.catalogue.BuiltIn;
import dev.reckoner.application.catalogue.DefinitionFiles;
import dev.reckoner.application.catalogue.TheirLevels;
import dev.reckoner.application.intake.MarketFiles;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.Scrutiny;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.intake.SourceFiles;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Readers;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.governance.Requirement;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Rulebook;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A correction replaces a rule that is in force, or mends a calendar's past. Anything else is a
 * change, and needs a proposal.
 */
final class Corrections {
  private final DefinitionFiles reader;
  private final MarketFiles tables;
  private final Situation situation;
  private final Draft draft;
  private final Scrutiny scrutiny;

  Corrections(
      DefinitionFiles reader,
      MarketFiles tables,
      Scrutiny scrutiny,
      Situation situation,
      Draft draft) {
    this.tables = tables;
    this.scrutiny = scrutiny;
    this.reader = reader;
    this.situation = situation;
    this.draft = draft;
  }

  /**
   * Gives the subjects of the rules that it records.
   *
   * @param builtIn whether the release's rules for the subject stand in for files
   * @param replaced the case whose correction it takes the place of, if any
   */
  Set<String> bring(
      List<SourceFile> files, boolean builtIn, String subject, @Nullable ErrorCase replaced) {
    if (builtIn == !files.isEmpty()) {
      throw Refusal.of(
          "a correction comes either from files or from the release; give files, or ask for the"
              + " release's",
          Remedy.Give.BUILT_IN);
    }
    Map<Rule, String> rules =
        news(
            builtIn
                ? new BuiltIn(situation.view, reader)
                    .corrections(subject.isEmpty() ? List.of() : List.of(subject))
                : read(files),
            replaced);
    rules.forEach(
        (rule, place) -> {
          if (rule.bearsFrom().isAfter(situation.today)
              || !(situation.replaces(rule) || rule instanceof CalendarException)) {
            throw Refusal.of(
                place
                    + ": "
                    + rule.describe()
                    + " corrects nothing that has been in force; put it forward as a proposal",
                Remedy.Use.PROPOSE);
          }
        });
    Rulebook after = situation.with(rules);
    requirePastEffect(rules, after);
    scrutiny.afterCorrection(
        draft, after, Collections.min(rules.keySet().stream().map(Rule::bearsFrom).toList()));
    if (replaced != null) {
      takeBack(replaced, rules.keySet().stream().map(Facts::identity).collect(Collectors.toSet()));
    }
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
   * Puts the rules that a case would have replaced on record again, so that no index that is added
   * later gets the mistaken ones.
   *
   * @param restated the identities of rules that a new correction states anyway
   */
  void takeBack(ErrorCase errorCase, Set<String> restated) {
    View view = situation.view;
    Set<String> own = Set.copyOf(Cases.correctionOf(view, errorCase));
    Set<String> notInForce = new HashSet<>(own);
    notInForce.addAll(Cases.holds(view).rules());
    Map<String, Facts.Known> before =
        Facts.standing(view, Facts.RULES, known -> !notInForce.contains(known.name()));
    Map<String, Facts.Known> last = new LinkedHashMap<>();
    Facts.history(view, Facts.RULES)
        .forEach(known -> last.put(Facts.identity(known.fact()), known));
    last.keySet().removeAll(restated);
    List<Facts.Item> items = new ArrayList<>();
    last.forEach(
        (identity, known) -> {
          if (own.contains(known.name())) {
            Facts.Known old = before.get(identity);
            items.add(
                old != null
                    ? old.item()
                    : new Facts.Item(
                        known.fact(), true, "withdrawn with case " + errorCase.id(), ""));
          }
        });
    Facts.record(draft, items);
  }

  /** Those that are not in force already, or that undo a correction that is kept back. */
  private Map<Rule, String> news(Map<Rule, String> read, @Nullable ErrorCase replaced) {
    Set<Rule> inForce = Set.copyOf(situation.rules.rules());
    Map<String, Facts.Known> onRecord = Facts.standing(situation.view, Facts.RULES, known -> true);
    Map<String, ErrorCase> keptBy = new HashMap<>();
    for (ErrorCase each : Cases.of(situation.view)) {
      if ((each.state().isOpen() || each.state() == ErrorCase.State.DECLINED)
          && !each.equals(replaced)) {
        Cases.correctionOf(situation.view, each).forEach(name -> keptBy.put(name, each));
      }
    }
    Map<Rule, String> news = new LinkedHashMap<>();
    read.forEach(
        (rule, place) -> {
          Facts.Known last = onRecord.get(Facts.identity(rule));
          boolean recorded = last != null && last.fact().equals(rule);
          ErrorCase keeper = last != null && recorded ? keptBy.get(last.name()) : null;
          if (keeper != null && !inForce.contains(rule)) {
            throw Refusal.of(
                place
                    + ": this correction of "
                    + rule.subject()
                    + " is case "
                    + keeper.id()
                    + ", which is "
                    + Words.of(keeper.state())
                    + (keeper.state().isOpen()
                        ? "; see what it waits for"
                        : "; to put it to the committee again, reopen it"),
                keeper.state().isOpen() ? Remedy.Use.CASES : Remedy.Use.REOPEN);
          }
          if (!inForce.contains(rule) || (!recorded && replaced == null)) {
            news.put(rule, place);
          }
        });
    if (news.isEmpty()) {
      throw Refusal.of(
          "all that the files say is in force already; check them"
              + (replaced == null ? "" : ", or withdraw " + replaced.id()));
    }
    return news;
  }

  /**
   * Otherwise a "correction" could change an index's future with no approval and no announcement.
   * One that undoes a correction under a hold changes no level either, and is let through.
   */
  private void requirePastEffect(Map<Rule, String> rules, Rulebook after) {
    Readers readers = situation.readers();
    Set<Rule> inForce = Set.copyOf(situation.rules.rules());
    List<String> ids =
        rules.keySet().stream()
            .filter(rule -> !(rule instanceof CalendarException) && !inForce.contains(rule))
            .flatMap(rule -> readers.of(rule).stream())
            .distinct()
            .toList();
    boolean published =
        ids.stream().anyMatch(id -> !situation.lastOfficial(id).equals(LocalDate.MIN));
    Plan plan = new Plan("", Requirement.MINOR_CHANGE, null, ids, new LinkedHashMap<>(rules));
    if (published && !new Previews(situation, plan, after).changesLevels()) {
      throw Refusal.of(
          rules.containsValue(BuiltIn.PLACE)
              ? "this correction changes no level, so it is no error; propose it as a"
                  + " built-in-correction"
              : "these files change no level so far, so they are a change of methodology; for a"
                  + " title or a live date alone propose reference-data, and otherwise a"
                  + " minor-change or a material-change",
          Remedy.Use.PROPOSE);
    }
  }

  /** Where levels are inherited, a file that is not YAML corrects some of them. */
  private Map<Rule, String> read(List<SourceFile> files) {
    boolean inherits =
        situation.rules.rules().stream().anyMatch(Intervention.Inheritance.class::isInstance);
    List<SourceFile> definitions =
        files.stream().filter(file -> !inherits || TheirLevels.isDefinition(file)).toList();
    Map<Rule, String> rules =
        new LinkedHashMap<>(definitions.isEmpty() ? Map.of() : reader.read(definitions));
    rules.putAll(
        TheirLevels.read(
                files.stream().filter(file -> !definitions.contains(file)).toList(),
                tables,
                ReadOptions.NONE)
            .correct(situation.rules));
    return rules;
  }
}
