package dev.reckoner.application.cycle;

import dev.reckoner.application.catalogue.TheirLevels;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Ends a parallel run on the day that was decided, by inheriting the other agent's levels up to the
 * eve.
 */
public final class GoLive {
  private GoLive() {}

  /**
   * The levels that some indices would inherit, as far as they have come. Refuses if one has none.
   */
  public static Map<Rule, String> soFar(View view, Rulebook rules, List<String> ids) {
    Map<Rule, String> found = new LinkedHashMap<>();
    for (String id : ids) {
      Map<Rule, String> own =
          TheirLevels.onRecord(view, List.of(id)).inherit(rules, List.of(id), eve(rules.index(id)));
      if (own.isEmpty()) {
        throw Refusal.of(
            "none of the other agent's levels of "
                + id
                + " up to "
                + eve(rules.index(id))
                + " has come; load its whole history as reference levels");
      }
      found.putAll(own);
    }
    return found;
  }

  /**
   * In a commit of its own, which the cycle then takes up. A family goes live together, or waits.
   */
  static void whereDue(Ledger ledger, Rulebooks rulebooks, Request request) {
    if (due(rulebooks.of(ledger.view()), PublicationTime.dayOf(ledger.now())).isEmpty()) {
      return;
    }
    ledger.write(
        request,
        "go live",
        draft -> {
          Rulebook rules = rulebooks.of(draft.view());
          Map<Rule, String> inherited = new LinkedHashMap<>();
          for (List<String> family : due(rules, draft.today())) {
            try {
              inherited.putAll(whole(draft.view(), rules, family));
            } catch (Refusal waits) {
              // The cycle says why, as the obstacle of each.
            }
          }
          Facts.record(
              draft,
              inherited.entrySet().stream()
                  .map(each -> Facts.Item.of(each.getKey(), each.getValue()))
                  .toList());
          draft.describe(Kind.firstOf(inherited.keySet().stream().map(Rule::describe).toList()));
          return inherited;
        });
  }

  /** Why an index that should have gone live has not. */
  static Optional<Obstacle> obstacle(View view, Rulebook rules, Index index, LocalDate today) {
    Optional<LocalDate> day = index.goesLiveOn().filter(date -> !date.isAfter(today));
    try {
      day.ifPresent(
          date ->
              due(rules, today).stream()
                  .filter(family -> family.contains(index.id()))
                  .forEach(family -> whole(view, rules, family)));
      return Optional.empty();
    } catch (Refusal refusal) {
      return day.map(
          date ->
              new Obstacle(
                  Obstacle.Kind.NO_DATA,
                  index.id(),
                  date,
                  index.id()
                      + " cannot go live on "
                      + date
                      + " yet: "
                      + refusal.problems().get(0)));
    }
  }

  private static Map<Rule, String> whole(View view, Rulebook rules, List<String> family) {
    Map<Rule, String> inherited = soFar(view, rules, family);
    Rulebook after = rules.with(inherited.keySet(), inherited);
    for (String id : family) {
      LocalDate eve = eve(rules.index(id));
      if (!after.index(id).isInherited(eve)) {
        throw Refusal.of(
            "the other agent's level of "
                + id
                + " for "
                + eve
                + " has not come; load it as a reference level");
      }
    }
    return inherited;
  }

  private static List<List<String>> due(Rulebook rules, LocalDate today) {
    List<String> ids =
        rules.ids().stream()
            .filter(
                id -> rules.index(id).goesLiveOn().filter(date -> !date.isAfter(today)).isPresent())
            .toList();
    return rules.graph().families(ids).stream()
        .map(family -> family.stream().filter(ids::contains).toList())
        .toList();
  }

  private static LocalDate eve(Index index) {
    return index.calendar().previous(index.goesLiveOn().orElseThrow());
  }
}
