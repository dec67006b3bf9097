package dev.reckoner.application.oversight;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.restatement.Review;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.governance.Panel;
import dev.reckoner.domain.governance.Question;
import java.util.Optional;

/** Cases and proposals, as things that are voted on. */
final class Matters {
  private Matters() {}

  static boolean isProposal(String id) {
    return id.regionMatches(true, 0, "P", 0, 1);
  }

  /** As the ledger spells it. Refuses one that does not exist. */
  static String id(View view, String given) {
    return isProposal(given) ? Proposal.get(view, given).id() : Cases.get(view, given).id();
  }

  static Optional<Question> question(View view, String id) {
    return isProposal(id) ? Proposal.get(view, id).question() : question(view, Cases.get(view, id));
  }

  static Optional<Question> question(View view, ErrorCase errorCase) {
    Panel panel =
        switch (errorCase.state()) {
          case AWAITING_COMMITTEE -> Panel.COMMITTEE;
          case AWAITING_SECOND_PERSON -> Panel.SECOND_PERSON;
          default -> null;
        };
    return panel == null || errorCase.impact() == null || Review.isDue(view, errorCase)
        ? Optional.empty()
        : Optional.of(
            new Question(errorCase.id(), errorCase.impact().id(), panel, errorCase.raisedBy()));
  }

  static Refusal closed(View view, String id) {
    String closed = id + " is not open to votes: it is ";
    if (isProposal(id)) {
      return Refusal.of(closed + Words.of(Proposal.get(view, id).state()));
    }
    ErrorCase errorCase = Cases.get(view, id);
    if (Review.isDue(view, errorCase)) {
      return Refusal.of(
          closed
              + (errorCase.stale()
                  ? "stale; read it again after the next run"
                  : "decided, and the next run settles it"));
    }
    return errorCase.state() == ErrorCase.State.DECLINED
        ? Refusal.of(
            closed + "declined; to put it to the committee again, reopen it", Remedy.Use.REOPEN)
        : Refusal.of(closed + Words.of(errorCase.state()));
  }
}
