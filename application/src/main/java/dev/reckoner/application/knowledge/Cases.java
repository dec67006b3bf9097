package dev.reckoner.application.knowledge;

import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.governance.Policy;
import dev.reckoner.domain.governance.Verdict;
import java.util.List;
import java.util.Optional;

/** The error cases in the ledger, and what decides them. */
public final class Cases {
  public static final Kind<ErrorCase> KIND = new Kind<>("case", ErrorCase.class);

  /** Kept under the id of its case or proposal. */
  public static final Kind<Verdict> VERDICTS = new Kind<>("verdict", Verdict.class);

  public static final Kind<Policy> POLICY = new Kind<>("policy", Policy.class);

  private Cases() {}

  /** Each case as it now stands, oldest first. */
  public static List<ErrorCase> of(View view) {
    return List.copyOf(view.standing(KIND).values());
  }

  public static ErrorCase get(View view, String id) {
    return of(view).stream()
        .filter(each -> each.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "there is no case '" + id + "'; 'cases' lists those that there are"));
  }

  /** The id of the n-th case to be opened from now on, counting from 1. */
  public static String nextId(View view, int n) {
    return "E" + (view.standing(KIND).size() + n);
  }

  /** The verdict on the impact that a case now shows. */
  public static Optional<Verdict> verdictOn(View view, ErrorCase errorCase) {
    ErrorCase.Shown shown = errorCase.impact();
    return Optional.ofNullable(view.standing(VERDICTS).get(errorCase.id()))
        .filter(verdict -> shown != null && verdict.impact().equals(shown.id()));
  }

  public static Policy policy(View view) {
    return view.all(POLICY).stream()
        .map(Recorded::entry)
        .reduce((earlier, later) -> later)
        .orElse(Policy.DEFAULT);
  }
}
