package dev.reckoner.application.audit;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.domain.governance.Role;

/** Who may look into the record: every role but the reader, who sees only what is published. */
final class Auditors {
  private Auditors() {}

  static void require(Request request, String act) {
    request
        .actor()
        .require(
            act,
            Role.AUDITOR,
            Role.CALCULATION_AGENT,
            Role.ADMINISTRATOR,
            Role.VOTING_MEMBER,
            Role.ADVISORY_MEMBER);
  }
}
