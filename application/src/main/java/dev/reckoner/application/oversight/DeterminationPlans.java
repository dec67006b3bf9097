package dev.reckoner.application.oversight;

import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.application.intake.Scrutiny;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.oversight.Act.Field;
import dev.reckoner.application.port.setting.Scalars;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.disruption.Need;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.governance.Requirement;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.IndexGraph;
import dev.reckoner.domain.market.Determination;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Works out which indices a determination binds, and who must approve it. */
final class DeterminationPlans {
  private final Situation situation;
  private final Proposal proposal;
  private final Act act;
  private final List<String> named;

  DeterminationPlans(Situation situation, Proposal proposal) {
    this.situation = situation;
    this.proposal = proposal;
    act = proposal.act();
    named = situation.indices(act);
  }

  /** By default, for every index of the longstop regime that the subject reaches. */
  Plan longstop() {
    String subject = act.text(Field.SUBJECT);
    LocalDate date = act.date().orElseThrow();
    List<String> reached =
        reached(subject).stream()
            .filter(
                id ->
                    situation.rules.index(id).definitionOn(date).disruption().regime()
                        == DisruptionTerms.Regime.LONGSTOP)
            .toList();
    List<String> ids = named.isEmpty() ? reached : named;
    if (ids.isEmpty() || !reached.containsAll(ids)) {
      throw Refusal.of(
          "a longstop date is for indices of the longstop regime that hold "
              + subject
              + "; "
              + (reached.isEmpty()
                  ? "there are none, so check its name"
                  : "choose among " + Words.some(reached)));
    }
    Determination longstop =
        new Determination(
            Determination.Kind.LONGSTOP_DATE,
            subject,
            date,
            null,
            ids,
            proposal.proposedBy(),
            proposal.reason());
    String moved =
        superseded(situation.view, longstop, situation.today).stream()
            .map(old -> ", in place of " + old.date())
            .collect(Collectors.joining());
    return Plan.of(
        "Longstop date " + date + " for " + subject + " in " + Words.some(ids) + moved,
        Requirement.discretion(true),
        date,
        ids,
        List.of(longstop));
  }

  /**
   * A longstop date takes the place of one that is still to come, for the same subject and the same
   * or fewer indices.
   */
  static List<Determination> superseded(View view, Fact fact, LocalDate today) {
    if (!(fact instanceof Determination next) || next.kind() != Determination.Kind.LONGSTOP_DATE) {
      return List.of();
    }
    return Facts.market(view).stream()
        .filter(Determination.class::isInstance)
        .map(Determination.class::cast)
        .filter(
            old ->
                old.kind() == next.kind()
                    && old.subject().equalsIgnoreCase(next.subject())
                    && old.date().isAfter(today)
                    && !old.key().equals(next.key())
                    && !old.indices().isEmpty()
                    && next.indices().containsAll(old.indices()))
        .toList();
  }

  /**
   * A price or an FX estimate. A price that no rule calls for is discretion, which the committee
   * approves.
   */
  Plan value(List<IndexState> states, Scrutiny scrutiny) {
    boolean price = act.type() == Act.Type.PRICE;
    // To its holders, an FX index is a leaf with a price of its own.
    String subject =
        situation.rules.ids().stream()
            .filter(act.text(Field.SUBJECT)::equalsIgnoreCase)
            .findFirst()
            .orElse(act.text(Field.SUBJECT).toUpperCase(Locale.ROOT));
    BigDecimal value = act.get(Field.VALUE, Scalars::decimal);
    if (!price && value.signum() <= 0) {
      throw Refusal.of("a fixing is above zero; give the estimate as " + subject + " is quoted");
    }
    Map<String, LocalDate> needed =
        neededFrom(states, price ? Need.Kind.PRICE : Need.Kind.FX_ESTIMATE, subject);
    Optional<LocalDate> day =
        act.date().or(() -> needed.values().stream().min(Comparator.naturalOrder()));
    List<String> due =
        needed.keySet().stream().filter(id -> !day.orElseThrow().isBefore(needed.get(id))).toList();
    List<String> ids = named.isEmpty() ? due : named;
    if (ids.isEmpty() || day.isEmpty()) {
      throw Refusal.of(
          "no index needs a determination of "
              + subject
              + day.map(date -> " on " + date).orElse("")
              + "; to ask the committee for one all the same, give its indices and its date. See"
              + " those that are needed",
          Remedy.Use.STATUS);
    }
    LocalDate date = day.get();
    if (date.isAfter(situation.today)) {
      throw Refusal.of(
          subject + " cannot be determined for " + date + " before that day; wait until then");
    }
    Set<String> reached = reached(subject);
    for (String id : ids) {
      if (!reached.contains(id) && !due.contains(id)) {
        throw Refusal.of(id + " does not read " + subject + "; check both names");
      }
    }
    boolean committee =
        !price || !due.containsAll(ids) || act.find(Field.MATERIAL, Scalars::flag).orElse(false);
    Optional<String> doubt =
        scrutiny.doubtAbout(situation.view, situation.now, subject, date, value);
    return Plan.of(
        subject
            + " is taken as "
            + value.toPlainString()
            + " on "
            + date
            + " in "
            + Words.some(ids)
            + doubt.map(why -> ", though " + why).orElse(""),
        doubt.isPresent() && !committee
            ? Requirement.DOUBTFUL_PRICE
            : Requirement.discretion(committee),
        date,
        ids,
        List.of(
            new Determination(
                price ? Determination.Kind.PRICE : Determination.Kind.FX_ESTIMATE,
                subject,
                date,
                value,
                bound(ids, date),
                proposal.proposedBy(),
                proposal.reason(),
                price ? Boolean.TRUE : null)));
  }

  /**
   * With the components that can still take it. One that is official for the day, or is a component
   * of an index that is, keeps its level as published.
   */
  private List<String> bound(List<String> ids, LocalDate date) {
    IndexGraph graph = situation.rules.graph();
    return graph.withComponents(ids).stream()
        .filter(
            id ->
                ids.contains(id)
                    || graph.withDependants(List.of(id)).stream()
                        .allMatch(each -> date.isAfter(situation.lastOfficial(each))))
        .toList();
  }

  /** For each index that needs it, the first day for which it is both due and still open. */
  private Map<String, LocalDate> neededFrom(
      List<IndexState> states, Need.Kind kind, String subject) {
    Map<String, LocalDate> from = new TreeMap<>();
    for (IndexState state : states) {
      for (Need need : state.needs()) {
        LocalDate dueOn = need.dueOn();
        if (need.kind() == kind
            && dueOn != null
            && need.subject().equalsIgnoreCase(subject)
            && (named.isEmpty() || named.contains(need.index()))) {
          LocalDate official = situation.lastOfficial(need.index());
          from.put(
              need.index(),
              dueOn.isAfter(official)
                  ? dueOn
                  : situation.rules.index(need.index()).calendar().next(official));
        }
      }
    }
    return from;
  }

  private Set<String> reached(String subject) {
    return situation.rules.graph().withDependants(situation.readers().of(subject));
  }
}
