package dev.reckoner.application.breaks;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.Receipt;
import dev.reckoner.application.intake.ReferenceOptions;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.reference.Pairing;
import dev.reckoner.application.reference.ReferenceIntake;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.governance.Permission;
import dev.reckoner.domain.publication.PublicationTime;
import dev.reckoner.domain.reconciliation.ComparedIndex;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reconciles the indices that have reference levels, and keeps their breaks. */
public final class Breaks {
  /** The action of a commit that only opens, changes or closes breaks. */
  public static final String RECONCILE = "reconcile";

  private static final String LOAD = "load reference levels";

  /** Commits that change nothing that is compared. */
  private static final Set<String> INERT =
      Set.of(RECONCILE, Outbox.DELIVER, Alerts.ALERT, Alerts.ACKNOWLEDGE);

  private final Ledger ledger;
  private final Rulebooks rulebooks;
  private final ReferenceIntake intake;
  private final Object turn = new Object();
  private volatile @Nullable Seen last;

  /** A survey that still holds at a commit. */
  private record Seen(Survey survey, long upTo) {}

  public Breaks(Ledger ledger, Rulebooks rulebooks, ReferenceIntake intake) {
    this.ledger = ledger;
    this.rulebooks = rulebooks;
    this.intake = intake;
  }

  /** Records reference levels, all or none. Levels that cannot be an index's at all are refused. */
  public List<Receipt> load(
      Request request, List<SourceFile> files, ReadOptions options, ReferenceOptions reference) {
    Function<Draft, List<Receipt>> act = intake.loading(request, files, options, reference);
    refuseMisfits(request, act);
    return ledger.write(request, LOAD, act);
  }

  /**
   * Brings the breaks up to date, and gives what was compared. With nothing new it writes nothing.
   */
  public List<Compared> reconcile(Request request) {
    request.require(Permission.RUN);
    synchronized (turn) {
      Survey survey = survey();
      // Tried first without the ledger's lock, so that no level waits for a search. The survey
      // remembers what it found.
      if (!Register.changes(survey, ledger.view(), ledger.now()).isEmpty()) {
        ledger.write(
            request,
            RECONCILE,
            draft -> {
              List<Break> changes = Register.changes(survey, draft.view(), draft.now());
              changes.forEach(each -> draft.add(Break.KIND, each.id(), each));
              draft.describe(
                  Words.some(
                      changes.stream()
                          .map(each -> each.id() + " " + Words.of(each.state()))
                          .toList()));
              return changes;
            });
      }
      return List.copyOf(survey.all);
    }
  }

  /** Each index that is reconciled, with its recent days. */
  public List<Compared> compared(Request request) {
    request.require(Permission.READ_DATA);
    return List.copyOf(survey().all);
  }

  /** With no side, against the other agent if it has one, and else against the ticker. */
  public Compared compared(Request request, String index, @Nullable OtherSide side) {
    return compared(request).stream()
        .filter(
            each ->
                each.pairing().index().equalsIgnoreCase(index)
                    && (side == null || each.pairing().side() == side))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "no index '"
                        + index
                        + "' is reconciled"
                        + (side == null ? "" : " with " + side.title())
                        + "; load its reference levels",
                    Remedy.Use.LOAD_REFERENCE));
  }

  /** Oldest first. */
  public List<Break> list(Request request, boolean closedToo) {
    request.require(Permission.READ_DATA);
    return closedToo ? Break.of(ledger.view()) : Break.open(ledger.view());
  }

  /** Closes a break, with the request's reason as its explanation. */
  public Break explain(Request request, String id) {
    request.require(Permission.EXPLAIN_BREAK);
    request.requireReason("explain a break");
    return ledger.write(
        request,
        "explain break",
        draft -> {
          Break found =
              Break.of(draft.view()).stream()
                  .filter(each -> each.id().equalsIgnoreCase(id))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          Refusal.of(
                              Refusal.Kind.NOT_FOUND,
                              "there is no break '" + id + "'; check the list",
                              Remedy.Use.BREAKS));
          if (!found.isOpen()) {
            throw Refusal.of(
                found.id()
                    + " is "
                    + Words.of(found.state())
                    + " already; only an open break can be explained");
          }
          Break explained =
              found.closed(Break.State.EXPLAINED, request.reason(), request.actor().name());
          draft.add(Break.KIND, explained.id(), explained);
          draft.describe(explained.id() + " " + explained.headline());
          return explained;
        });
  }

  /**
   * Tries a load that pairs an index for the first time. Our own data may still be on its way, so
   * too little of it is no misfit.
   */
  private void refuseMisfits(Request request, Function<Draft, List<Receipt>> act) {
    Ledger scratch = ledger.scratch();
    Set<String> paired = Pairing.of(scratch.view(), OtherSide.AGENT).keySet();
    scratch.write(request, LOAD, act);
    if (!paired.containsAll(Pairing.of(scratch.view(), OtherSide.AGENT).keySet())) {
      List<String> misfits =
          new Survey(scratch.view(), rulebooks, PublicationTime.dayOf(ledger.now()))
              .all.stream()
                  .filter(each -> !paired.contains(each.pairing().index()))
                  .flatMap(each -> Stream.ofNullable(each.problem()))
                  .filter(problem -> !problem.contains(ComparedIndex.TOO_LITTLE_DATA))
                  .toList();
      if (!misfits.isEmpty()) {
        throw Refusal.of(misfits);
      }
    }
  }

  private Survey survey() {
    View view = ledger.view();
    Seen seen = last;
    boolean holds =
        seen != null
            && (seen.upTo() >= view.commit()
                || ledger.store().commits(seen.upTo() + 1, view.commit()).stream()
                    .allMatch(commit -> INERT.contains(commit.action())));
    Survey survey =
        holds
            ? requireNonNull(seen).survey()
            : new Survey(view, rulebooks, PublicationTime.dayOf(ledger.now()));
    last = new Seen(survey, view.commit());
    return survey;
  }
}
