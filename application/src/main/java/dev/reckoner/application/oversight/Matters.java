package dev.reckoner.application.oversight;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.restatement.Review;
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

  static String whyClosed(View view, String id) {
    if (isProposal(id)) {
      return "it is " + Words.of(Proposal.get(view, id).state());
    }
    ErrorCase errorCase = Cases.get(view, id);
    if (Review.isDue(view, errorCase)) {
      return errorCase.stale()
          ? "it is stale; wait for the next 'run', and read it again"
          : "it is decided, and the next 'run' settles it";
    }
    return "it is "
        + Words.of(errorCase.state())
        + (errorCase.state() == ErrorCase.State.DECLINED
            ? "; 'cases reopen' puts it to the committee again"
            : "");
  }
}
