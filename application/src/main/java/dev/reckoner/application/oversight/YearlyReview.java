package dev.reckoner.application.oversight;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.ReviewDue;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Keeps the date of the yearly review. The review itself is a proposal, which the committee
 * accepts.
 */
public final class YearlyReview {
  private static final Kind<ReviewDue> REMINDERS = new Kind<>("review-reminder", ReviewDue.class);

  private final Ledger ledger;

  public YearlyReview(Ledger ledger) {
    this.ledger = ledger;
  }

  public ReviewDue due() {
    return due(ledger.view(), PublicationTime.dayOf(ledger.now()));
  }

  /**
   * Alerts the operators once when it is due soon, and once when it is overdue. Gives the reminder
   * if it sent one.
   */
  public Optional<ReviewDue> remind() {
    return ledger.write(
        Request.by(Actor.AGENT),
        "remind",
        draft -> {
          ReviewDue due = due(draft.view(), draft.today());
          if (!due.needsReminder()
              || draft.view().all(REMINDERS).stream().anyMatch(sent -> sent.entry().equals(due))) {
            return Optional.empty();
          }
          draft.add(REMINDERS, "", due);
          Outbox.post(
              draft,
              new Message(
                  Message.Kind.ALERT,
                  draft.today(),
                  "The yearly review is " + Words.of(due.stage()).replace('-', ' '),
                  due.describe() + "\n",
                  List.of(),
                  List.of()));
          draft.describe(due.describe());
          return Optional.of(due);
        });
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
                    view.header(Math.min(Installation.of(view).sandbox() ? 2 : 1, view.commit()))
                        .at());
    return ReviewDue.of(PublicationTime.dayOf(since), today);
  }
}
