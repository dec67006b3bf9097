package dev.reckoner.application.oversight;

import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.governance.Minute;
import dev.reckoner.domain.governance.Permission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The committee's minutes. */
public final class Minutes {
  public static final Kind<Minute> KIND =
      new Kind<>("minute", Minute.class, Minute::text, Disclosure.decision());
  private static final int LONGEST = 100_000;

  private final Ledger ledger;

  public Minutes(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Oldest first. */
  public List<Minute> list(Request request) {
    request.require(Permission.READ_OVERSIGHT);
    return ledger.view().all(KIND).stream().map(Recorded::entry).toList();
  }

  /** On a case or a proposal, open or settled; with no matter, on general business. */
  public Minute add(Request request, @Nullable String matter, String text) {
    request.require(Permission.RECORD_MINUTES);
    if (text.isBlank() || text.length() > LONGEST) {
      throw Refusal.of(
          "minutes have 1 to " + LONGEST + " characters; give their text, in parts if need be");
    }
    return ledger.write(
        request,
        "minute",
        draft -> {
          Minute minute =
              new Minute(
                  matter == null ? "" : Matters.id(draft.view(), matter),
                  request.actor().name(),
                  text.strip(),
                  draft.now());
          draft.add(KIND, minute.matter(), minute);
          draft.describe(matter == null ? "general business" : "on " + minute.matter());
          return minute;
        });
  }

  static List<Minute> on(View view, String id) {
    return view.all(KIND).stream()
        .map(Recorded::entry)
        .filter(minute -> minute.matter().equals(id))
        .toList();
  }
}
