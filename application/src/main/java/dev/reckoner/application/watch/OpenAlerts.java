package dev.reckoner.application.watch;

import java.util.List;

/**
 * All the alerts that are open. The last entry stands, so one read finds them however long the
 * ledger is.
 *
 * @param raised how many there have ever been, from which the next gets its id
 */
public record OpenAlerts(int raised, List<Alert> alerts) {}
