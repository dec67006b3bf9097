package dev.reckoner.application.watch;

import dev.reckoner.application.ledger.Kind;
import java.util.List;

/**
 * All the alerts that are open. The last entry stands, so one read finds them however long the
 * ledger is.
 *
 * @param raised how many there have ever been, from which the next gets its id
 */
public record OpenAlerts(int raised, List<Alert> alerts) {
  String describe() {
    return alerts.isEmpty()
        ? "no alert is open"
        : "open: " + Kind.firstOf(alerts.stream().map(Alert::describe).toList());
  }
}
