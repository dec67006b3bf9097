package dev.reckoner.application.oversight;

import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.intake.SourceFiles;
import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.governance.Panel;
import dev.reckoner.domain.governance.Question;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An act that someone has put forward. One that needs no approval is enacted in the commit that
 * proposes it.
 *
 * @param effective null for an act that has no date, or whose date follows from that of its
 *     approval
 * @param impact the id of the preview that it shows now; votes are bound to it
 */
public record Proposal(
    String id,
    State state,
    Act act,
    List<Attachment> files,
    String summary,
    @Nullable LocalDate effective,
    String proposedBy,
    Instant proposedAt,
    String reason,
    String impact,
    List<String> decidedBy) {
  public static final Kind<Proposal> KIND =
      new Kind<>("proposal", Proposal.class, Proposal::describe, Disclosure.decision());

  /** Where it stands. */
  public enum State {
    AWAITING_ADMINISTRATOR,
    AWAITING_COMMITTEE,
    ENACTED,
    REJECTED,
    WITHDRAWN,
    /** Its date can no longer be met. This is how an open one is shown, and is never stored. */
    LAPSED;

    public boolean isOpen() {
      return this == AWAITING_ADMINISTRATOR || this == AWAITING_COMMITTEE;
    }

    static State awaiting(@Nullable Panel panel) {
      return panel == null
          ? ENACTED
          : panel == Panel.COMMITTEE ? AWAITING_COMMITTEE : AWAITING_ADMINISTRATOR;
    }
  }

  /** A definition file, which the ledger keeps under its hash. */
  public record Attachment(String name, String hash) {}

  static List<Proposal> all(View view) {
    return List.copyOf(view.standing(KIND).values());
  }

  static Proposal get(View view, String id) {
    return Optional.ofNullable(view.standing(KIND).get(id.toUpperCase(Locale.ROOT)))
        .orElseThrow(
            () ->
                Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "there is no proposal '" + id + "'; check the list",
                    Remedy.Use.PROPOSALS));
  }

  Optional<Question> question() {
    return state.isOpen()
        ? Optional.of(
            new Question(
                id,
                impact,
                state == State.AWAITING_COMMITTEE ? Panel.COMMITTEE : Panel.ADMINISTRATOR,
                List.of(proposedBy)))
        : Optional.empty();
  }

  List<SourceFile> sources(View view) {
    return files.stream()
        .map(file -> new SourceFile(file.name(), SourceFiles.find(view, file.hash()).orElseThrow()))
        .toList();
  }

  Proposal showing(Plan plan, String shown) {
    return new Proposal(
        id,
        State.awaiting(plan.requirement().panel()),
        act,
        files,
        plan.summary(),
        act.type() == Act.Type.CORE_SET && act.date().isEmpty() ? null : plan.effective(),
        proposedBy,
        proposedAt,
        reason,
        shown,
        decidedBy);
  }

  Proposal closed(State end, @Nullable LocalDate from, List<String> by) {
    return new Proposal(
        id, end, act, files, summary, from, proposedBy, proposedAt, reason, impact, by);
  }

  private String describe() {
    return Words.of(state)
        + ": "
        + summary
        + "; proposed by "
        + proposedBy
        + (decidedBy.isEmpty() ? "" : ", decided by " + String.join(", ", decidedBy));
  }
}
