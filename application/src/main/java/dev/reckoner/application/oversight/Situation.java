package dev.reckoner.application.oversight;

import dev.reckoner.application.knowledge.Basis;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.LatestLevels;
import dev.reckoner.application.knowledge.Readers;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an act is judged against: the ledger and the time. */
final class Situation {
  final View view;
  final Rulebook rules;
  final LocalDate today;
  final Instant now;
  private final Rulebooks rulebooks;
  private final LatestLevels latest;

  Situation(View view, Rulebooks rulebooks, Instant now) {
    this.view = view;
    this.rulebooks = rulebooks;
    this.now = now;
    rules = rulebooks.of(view);
    today = PublicationTime.dayOf(now);
    latest = new LatestLevels(view);
  }

  /** The earliest of days, for an index that has no official level or is not installed yet. */
  LocalDate lastOfficial(String index) {
    return rules.defines(index)
        ? latest.lastOfficial(rules.index(index), now).orElse(LocalDate.MIN)
        : LocalDate.MIN;
  }

  /** Those that an act names. Each must exist. */
  List<String> indices(Act act) {
    List<String> ids = act.list(Act.Field.INDEX).stream().sorted().toList();
    if (ids.isEmpty() && act.fields().containsKey(Act.Field.INDEX.key())) {
      throw Refusal.of("'index' names no index; give its id");
    }
    ids.forEach(rules::index);
    return ids;
  }

  Basis basis(LocalDate from) {
    return Basis.of(view, rulebooks, from).withoutUnassessedCorrections();
  }

  Readers readers() {
    return new Readers(rules, Facts.market(view));
  }

  /** These rules and more. A refusal names the file and line of those that came from a file. */
  Rulebook with(Map<? extends Fact, String> facts) {
    List<Rule> all = new ArrayList<>();
    Map<Rule, String> places = new HashMap<>();
    facts.forEach(
        (fact, place) -> {
          if (fact instanceof Rule rule) {
            all.add(rule);
            if (!place.isEmpty()) {
              places.put(rule, place);
            }
          }
        });
    Rulebook after = all.isEmpty() ? rules : rules.with(all, places);
    all.forEach(rule -> Components.requireLasting(rule, rules, after));
    return after;
  }

  /** Those of some rules that are not on record already, just as they are. */
  Map<Rule, String> news(Map<Rule, String> read) {
    Map<Rule, String> news = new LinkedHashMap<>(read);
    rules.rules().forEach(news::remove);
    return news;
  }

  /** The rule on record whose place another would take. */
  Optional<Rule> replaced(Rule rule) {
    return rules.rules().stream()
        .filter(known -> known.getClass() == rule.getClass() && known.key().equals(rule.key()))
        .findFirst();
  }

  boolean replaces(Rule rule) {
    return replaced(rule).isPresent();
  }
}
