package dev.reckoner.bootstrap.console;

import dev.reckoner.application.oversight.Minutes;
import dev.reckoner.application.oversight.Votes;
import dev.reckoner.domain.governance.Tally;
import dev.reckoner.domain.governance.Vote;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/** The forms that add votes and minutes to a case or a proposal. */
final class Ballots {
  @Inject Minutes minutes;
  @Inject Votes votes;

  /** For a page whose path names the matter as "id". */
  void addTo(Routes routes, String path) {
    routes.form(path, "vote", this::vote);
    routes.form(path, "minute", visit -> minute(visit, visit.path().text("id")));
  }

  Ballot of(Visit visit, String matter) {
    return new Ballot(votes.on(visit.request(), matter), visit.actor());
  }

  void minute(Visit visit, @Nullable String matter) {
    minutes.add(visit.request(), matter, visit.form().text("text"));
    visit.done("The minute is recorded.");
  }

  /** The vote is bound to the impact that its page showed. */
  private void vote(Visit visit) {
    Vote.Choice choice = visit.form().requiredChoice("choice", Vote.Choice.class);
    Tally tally =
        votes.cast(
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
