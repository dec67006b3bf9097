package dev.reckoner.application.upgrade;

import dev.reckoner.application.cycle.Cycle;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.restatement.Changes;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.edition.Adoption;
import dev.reckoner.domain.edition.Correction;
import dev.reckoner.domain.edition.Edition;
import dev.reckoner.domain.governance.Permission;
import dev.reckoner.domain.index.Rulebook;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which edition of the engine an installation is on, and its way to the newest. */
public final class Editions {
  /** Where an edition stands in an installation. */
  public enum State {
    SUPERSEDED,
    IN_USE,
    AVAILABLE
  }

  /**
   * One edition.
   *
   * @param corrects what it changes in the one before
   * @param indices how many it calculates
   * @param kept those that a case keeps on it, by the case's id
   */
  public record Listed(
      int edition,
      State state,
      List<String> corrects,
      int indices,
      Map<String, List<String>> kept) {}

  private final Ledger ledger;
  private final Rulebooks rulebooks;
  private final Cycle cycle;

  public Editions(Ledger ledger, Rulebooks rulebooks, Cycle cycle) {
    this.ledger = ledger;
    this.rulebooks = rulebooks;
    this.cycle = cycle;
  }

  /** All that this release has, oldest first. */
  public List<Listed> list(Request request) {
    request.require(Permission.READ_OPERATIONS);
    View view = ledger.view();
    Rulebook rules = rulebooks.of(view);
    Map<Edition, Map<String, List<String>>> kept = kept(view);
    int behind = kept.values().stream().mapToInt(Editions::count).sum();
    List<Listed> all = new ArrayList<>();
    for (Edition edition : Edition.values()) {
      Map<String, List<String>> own = kept.getOrDefault(edition, Map.of());
      int indices = edition == rules.adopted() ? rules.ids().size() - behind : count(own);
      State state =
          edition.compareTo(rules.adopted()) > 0
              ? State.AVAILABLE
              : indices > 0 ? State.IN_USE : State.SUPERSEDED;
      all.add(
          new Listed(
              edition.number(),
              state,
              edition.corrections().stream().map(Correction::summary).toList(),
              indices,
              own));
    }
    return all;
  }

  /** Calculates the whole history under the newest edition, and writes nothing. */
  public Effect preview(Request request) {
    request.require(Permission.READ_OPERATIONS);
    return cycle.foresee(request, this::record);
  }

  /**
   * Moves to the newest edition. The caller then runs the cycle, which opens a case if official
   * levels change.
   *
   * @param seen the id of the preview that was read; needed only if official levels change
   */
  public Effect adopt(Request request, @Nullable String seen) {
    request.require(Permission.ADOPT_EDITION);
    request.requireReason("adopt an edition");
    return ledger.write(
        request,
        "adopt-edition",
        draft -> {
          if (!Changes.of(draft.view(), rulebooks).isEmpty()) {
            // They would share its case, and be approved or declined with it.
            throw Refusal.of(
                "inputs have come since the last run; before you adopt the edition, run the cycle",
                Remedy.Use.RUN);
          }
          Effect effect = cycle.foresee(request, this::record);
          effect.requireSeen(seen);
          record(draft);
          Outbox.post(draft, notice(draft, request, effect));
          draft.describe("edition " + Edition.NEWEST.number() + ", impact " + effect.id());
          return effect;
        });
  }

  private void record(Draft draft) {
    List<Adoption> steps = Adoption.between(rulebooks.of(draft.view()).adopted(), Edition.NEWEST);
    if (steps.isEmpty()) {
      throw Refusal.of(
          "edition "
              + Edition.NEWEST.number()
              + " is adopted already, and this release has no newer one; look up any index that a"
              + " case keeps from it",
          Remedy.Use.EDITIONS);
    }
    Facts.record(
        draft,
        steps.stream()
            .map(step -> Facts.Item.of(step, "adopted by " + draft.actor().name()))
            .toList());
  }

  private Message notice(Draft draft, Request request, Effect effect) {
    List<String> lines = new ArrayList<>(List.of("The calculation engine is corrected:"));
    rulebooks.of(draft.view()).adopted().successors().stream()
        .flatMap(edition -> edition.corrections().stream())
        .forEach(correction -> lines.add("  " + correction.summary() + "."));
    lines.add("");
    lines.add(
        effect.cases().isEmpty()
            ? "No official level changes."
            : "Where official levels would change, a separate notice follows. Those indices stay on"
                + " their edition unless they are restated.");
    lines.add("Reason: " + request.reason());
    lines.add("Decided by: " + request.actor().name());
    return new Message(
        Message.Kind.NOTICE,
        draft.today(),
        "Edition " + Edition.NEWEST.number() + " of the engine",
        String.join("\n", lines) + "\n",
        List.of(),
        List.of());
  }

  private Map<Edition, Map<String, List<String>>> kept(View view) {

    Map<Edition, Map<String, List<String>>> kept = new EnumMap<>(Edition.class);
    Set<String> seen = new HashSet<>();
    for (ErrorCase each : Cases.of(view)) {
      each.holding().filter(hold -> Cases.keepsAnEdition(view, hold)).stream()
          .flatMap(hold -> hold.through().keySet().stream())
          .filter(seen::add)
          .forEach(
              id ->
                  kept.computeIfAbsent(rulebooks.of(view, id).adopted(), key -> new TreeMap<>())
                      .computeIfAbsent(each.id(), key -> new ArrayList<>())
                      .add(id));
    }
    return kept;
  }

  private static int count(Map<String, List<String>> byCase) {
    return byCase.values().stream().mapToInt(List::size).sum();
  }
}
