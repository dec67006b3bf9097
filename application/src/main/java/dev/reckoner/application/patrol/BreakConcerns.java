package dev.reckoner.application.patrol;

import dev.reckoner.application.breaks.Break;
import dev.reckoner.application.breaks.Compared;
import dev.reckoner.application.reference.Pairing;
import dev.reckoner.application.watch.Concern;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What reconciliation has for operators to hear. */
final class BreakConcerns {
  /** Begins each of their keys. */
  static final String KEY = "reconciliation ";

  private BreakConcerns() {}

  static Concern of(Break open, Rulebook rules, Instant now) {
    Index index = rules.index(open.index());
    Instant official = PublicationTime.officialFrom(open.lastDate(), index.calendar());
    return new Concern(
        KEY + open.id(),
        "Levels differ from " + open.side().title(),
        "break "
            + open.id()
            + ": "
            + open.headline()
            + ". Cause: "
            + open.why()
            + (open.detail().isEmpty()
                ? ""
                : ". " + open.detail().replaceAll("\\s+", " ").replaceFirst("\\.$", ""))
            + (index.runsInParallel()
                ? ". Nothing of this index is published"
                : now.isBefore(official)
                    ? ". The level of "
                        + open.lastDate()
                        + " is indicative until "
                        + PublicationTime.text(official.minusSeconds(1))
                    : ""),
        List.of(open.index()));
  }

  static Optional<Concern> of(Compared compared) {
    Pairing pairing = compared.pairing();
    return Optional.ofNullable(compared.problem())
        .map(
            problem ->
                new Concern(
                    KEY + "of " + pairing.index(),
                    "An index cannot be reconciled",
                    problem,
                    List.of(pairing.index())));
  }

  static Concern of(RuntimeException failure) {
    return new Concern(
        KEY + "failure",
        "Reconciliation is failing",
        "Levels are published as usual, but are not compared until this is mended: "
            + (failure instanceof Refusal ? failure.getMessage() : failure.toString()),
        List.of());
  }
}
