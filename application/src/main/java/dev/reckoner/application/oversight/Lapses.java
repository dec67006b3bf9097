package dev.reckoner.application.oversight;

import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells the open proposals that can no longer be enacted, since their date has come too near. */
final class Lapses {
  private Lapses() {}

  /** It is worked out, and never stored: the proposal itself waits to be withdrawn or rejected. */
  static Proposal asOf(Proposal proposal, View view, Rulebooks rulebooks, Instant now) {
    LocalDate effective = proposal.effective();
    if (!proposal.state().isOpen() || effective == null) {
      return proposal;
    }
    LocalDate today = PublicationTime.dayOf(now);
    Period notice = proposal.act().notice();
    boolean lapsed =
        effective.isBefore(today.plus(notice))
            && (!notice.isZero()
                || isOfficial(proposal, effective, new Situation(view, rulebooks, now)));
    return lapsed ? proposal.closed(Proposal.State.LAPSED, effective, List.of()) : proposal;
  }

  private static boolean isOfficial(Proposal proposal, LocalDate day, Situation situation) {
    Stream<String> reached = Preview.of(situation.view, proposal.id()).indices().stream();
    Predicate<String> official = id -> !day.isAfter(situation.lastOfficial(id));
    // A determination also reaches the components that went on while its own index waited.
    Act.Type type = proposal.act().type();
    boolean determination = type == Act.Type.PRICE || type == Act.Type.FX_ESTIMATE;
    return determination ? reached.allMatch(official) : reached.anyMatch(official);
  }
}
