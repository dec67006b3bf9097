package dev.reckoner.bootstrap.console;

import dev.reckoner.application.oversight.Minutes;
import dev.reckoner.application.oversight.Votes;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Panel;
import dev.reckoner.domain.governance.Role;
import dev.reckoner.domain.governance.Tally;
import dev.reckoner.domain.governance.Vote;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The votes and minutes on a case or a proposal, and the forms that add to them. */
public record Ballot(Votes.Deliberation deliberation, Actor actor) {
  /** For a page whose path names the matter as "id". */
  static void addTo(Routes routes, String path) {
    routes.form(path, "vote", Ballot::vote);
    routes.form(path, "minute", visit -> minute(visit, visit.path().text("id")));
  }

  static Ballot of(Visit visit, String matter) {
    return new Ballot(visit.get(Votes.class).on(visit.request(), matter), visit.actor());
  }

  static void minute(Visit visit, @Nullable String matter) {
    visit.get(Minutes.class).add(visit.request(), matter, visit.form().text("text"));
    visit.done("The minute is recorded.");
  }

  /** What the user can do: nothing without a seat, after a recusal, or on their own matter. */
  public List<Vote.Choice> choices() {
    Tally tally = deliberation.tally();
    if (tally == null
        || tally.recused().contains(actor.name())
        || (!advises() && Collections.disjoint(actor.roles(), tally.question().panel().roles()))) {
      return List.of();
    }
    return tally.question().authors().contains(actor.name())
        ? List.of()
        : List.of(Vote.Choice.values());
  }

  public boolean advises() {
    Tally tally = deliberation.tally();
    return tally != null
        && tally.question().panel() == Panel.COMMITTEE
        && actor.roles().contains(Role.ADVISORY_MEMBER);
  }

  /** The vote is bound to the impact that its page showed. */
  private static void vote(Visit visit) {
    Vote.Choice choice = visit.form().requiredChoice("choice", Vote.Choice.class);
    Tally tally =
        visit
            .get(Votes.class)
            .cast(
                visit.request(), visit.path().text("id"), choice, visit.form().required("impact"));
    visit.done(
        (choice == Vote.Choice.RECUSE ? "Your recusal" : "Your vote")
            + " is recorded. "
            + tally
                .verdict()
                .map(
                    verdict ->
                        verdict.matter() + (verdict.approved() ? " is approved." : " is rejected."))
                .orElse(tally.describe() + "."));
  }
}
