package dev.reckoner.bootstrap.console;

import dev.reckoner.application.oversight.Votes;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Tally;
import dev.reckoner.domain.governance.Vote;
import java.util.List;

/** The votes and minutes on a case or a proposal, as one person sees them. */
public record Ballot(Votes.Deliberation deliberation, Actor actor) {
  public List<Vote.Choice> choices() {
    Tally tally = deliberation.tally();
    return tally != null && tally.isOpenTo(actor) ? List.of(Vote.Choice.values()) : List.of();
  }

  public boolean advises() {
    Tally tally = deliberation.tally();
    return tally != null && tally.isAdviceFrom(actor);
  }
}
