package dev.reckoner.bootstrap.api;

import static dev.reckoner.domain.governance.Role.ADMINISTRATOR;
import static dev.reckoner.domain.governance.Role.ADVISORY_MEMBER;
import static dev.reckoner.domain.governance.Role.CALCULATION_AGENT;
import static dev.reckoner.domain.governance.Role.VOTING_MEMBER;

import dev.reckoner.application.oversight.Agenda;
import dev.reckoner.application.oversight.Minutes;
import dev.reckoner.application.oversight.Votes;
import dev.reckoner.application.oversight.YearlyReview;
import dev.reckoner.domain.governance.Minute;
import dev.reckoner.domain.governance.ReviewDue;
import dev.reckoner.domain.governance.Tally;
import dev.reckoner.domain.governance.Verdict;
import dev.reckoner.domain.governance.Vote;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Votes and minutes. A matter is a case or a proposal. */
final class CommitteeRoutes {
  record Voting(String id, Vote.Choice choice, @Nullable String impact) {}

  /** The verdict is null until the matter is decided. */
  record Counted(Tally tally, @Nullable Verdict verdict) {}

  record Minuting(@Nullable String matter, String text) {}

  record Whose(boolean all) {}

  static final List<Route> ALL =
      List.of(
          Route.get("/agenda", "What awaits you, or anyone", Whose.class)
              .byAllButReaders()
              .many(
                  Agenda.Item.class,
                  (call, whose) ->
                      whose.all()
                          ? call.use(Agenda.class).all(call.request().actor())
                          : call.use(Agenda.class).awaiting(call.request().actor())),
          Route.get(
                  "/matters/{id}", "The votes and minutes on a case or a proposal", Route.Id.class)
              .byAllButReaders()
              .one(
                  Votes.Deliberation.class,
                  (call, matter) -> call.use(Votes.class).on(call.request(), matter.id())),
          Route.post(
                  "/matters/{id}/votes",
                  "Vote, advise, or approve as a second person. Name the impact that you read",
                  Voting.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR, VOTING_MEMBER, ADVISORY_MEMBER)
              .one(Counted.class, CommitteeRoutes::vote),
          Route.get("/minutes", "The committee's minutes", Route.None.class)
              .byAllButReaders()
              .many(Minute.class, (call, none) -> call.use(Minutes.class).list(call.request())),
          Route.post(
                  "/minutes", "Record minutes, on a matter or on general business", Minuting.class)
              .by(ADMINISTRATOR, VOTING_MEMBER, ADVISORY_MEMBER)
              .one(
                  Minute.class,
                  (call, minute) ->
                      call.use(Minutes.class).add(call.request(), minute.matter(), minute.text())),
          Route.get("/review", "When the yearly review is due", Route.None.class)
              .one(ReviewDue.class, (call, none) -> call.use(YearlyReview.class).due()));

  private CommitteeRoutes() {}

  private static Counted vote(Call call, Voting vote) {
    Tally tally =
        call.use(Votes.class).cast(call.request(), vote.id(), vote.choice(), vote.impact());
    return new Counted(tally, tally.verdict().orElse(null));
  }
}
