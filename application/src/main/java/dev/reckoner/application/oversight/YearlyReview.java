package dev.reckoner.application.oversight;

import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.watch.Concern;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.governance.Permission;
import dev.reckoner.domain.governance.ReviewDue;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/**
 * Keeps the date of the yearly review. The review itself is a proposal, which the committee
 * accepts.
 */
public final class YearlyReview {
  private final Ledger ledger;

  public YearlyReview(Ledger ledger) {
    this.ledger = ledger;
  }

  public ReviewDue due(Request request) {
    request.require(Permission.READ_PUBLISHED);
    return due(ledger.view(), PublicationTime.dayOf(ledger.now()));
  }

  /** Operators hear of it once when it is due soon, and until they answer when it is overdue. */
  public List<Concern> reminders(Request request) {
    request.require(Permission.READ_PUBLISHED);
    ReviewDue due = due(request);
    String stage = Words.of(due.stage());
    return due.needsReminder()
        ? List.of(
            new Concern(
                "review " + due.dueOn() + " " + stage,
                "The yearly review is " + stage.replace('-', ' '),
                due.describe(),
                List.of()))
        : List.of();
  }

  /**
   * A sandbox may have been created before its clock was set, so its age is that of its second
   * commit.
   */
  static ReviewDue due(View view, LocalDate today) {
    Instant since =
        Proposal.all(view).stream()
            .filter(
                each ->
                    each.act().type() == Act.Type.REVIEW && each.state() == Proposal.State.ENACTED)
            .map(Proposal::proposedAt)
            .max(Comparator.naturalOrder())
            .orElseGet(
                () ->
                    view.timeOf(Math.min(Installation.of(view).sandbox() ? 2 : 1, view.commit())));
    return ReviewDue.of(PublicationTime.dayOf(since), today);
  }
}
