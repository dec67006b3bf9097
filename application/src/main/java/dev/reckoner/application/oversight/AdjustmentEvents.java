package dev.reckoner.application.oversight;

import dev.reckoner.application.cycle.Raised;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.disruption.Need;
import dev.reckoner.domain.governance.Requirement;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The adjustment events that longstop dates have opened, and that the agent has not yet closed. */
public final class AdjustmentEvents {
  public static final Kind<Raised> CLOSED =
      new Kind<>("closed-event", Raised.class, Raised.KIND.summary(), Raised.KIND.disclosure());

  private AdjustmentEvents() {}

  static List<Raised> open(View view) {
    Set<Raised> closed = view.all(CLOSED).stream().map(Recorded::entry).collect(Collectors.toSet());
    return view.all(Raised.KIND).stream()
        .map(Recorded::entry)
        .filter(
            raised ->
                raised.need().kind() == Need.Kind.ADJUSTMENT_EVENT && !closed.contains(raised))
        .toList();
  }

  static Plan plan(Situation situation, Act act) {
    List<Raised> events = namedBy(situation.view, act);
    List<String> ids =
        events.stream().map(event -> event.need().index()).distinct().sorted().toList();
    if (ids.isEmpty() || !ids.containsAll(situation.indices(act))) {
      throw Refusal.of(
          "no such adjustment event in "
              + act.text(Act.Field.SUBJECT)
              + " is open; look up those that are",
          Remedy.Use.AGENDA);
    }
    return Plan.of(
        "The adjustment event in "
            + events.get(0).need().subject()
            + " is over for "
            + Words.some(ids),
        Requirement.discretion(false),
        null,
        ids,
        List.of());
  }

  static void close(Draft draft, Act act) {
    namedBy(draft.view(), act).forEach(event -> draft.add(CLOSED, event.need().index(), event));
  }

  private static List<Raised> namedBy(View view, Act act) {
    List<String> ids = act.list(Act.Field.INDEX);
    return open(view).stream()
        .filter(
            event ->
                event.need().subject().equalsIgnoreCase(act.text(Act.Field.SUBJECT))
                    && act.date().map(event.date()::equals).orElse(true)
                    && (ids.isEmpty() || ids.contains(event.need().index())))
        .toList();
  }
}
