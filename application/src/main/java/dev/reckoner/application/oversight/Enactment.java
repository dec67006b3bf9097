package dev.reckoner.application.oversight;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.domain.governance.Panel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * An act that has been checked against the ledger, with what it would do. It is announced unless it
 * concerns only parallel runs.
 */
record Enactment(Plan plan, Preview preview, boolean isAnnounced) {
  private static final int TERMS_SHOWN = 60;

  /** Records the facts and the announcement, in the commit that decides the proposal. */
  Proposal carryOut(Draft draft, Proposal proposal, List<String> decidedBy) {
    Proposal enacted = proposal.closed(Proposal.State.ENACTED, plan.effective(), decidedBy);
    draft.add(Proposal.KIND, enacted.id(), enacted);
    String decision = "proposal " + proposal.id();
    Facts.record(
        draft,
        plan.facts().entrySet().stream()
            .map(
                each -> {
                  String place = each.getValue();
                  String hash =
                      proposal.files().stream()
                          .filter(file -> place.startsWith(file.name() + ":"))
                          .map(Proposal.Attachment::hash)
                          .findFirst()
                          .orElse("");
                  return new Facts.Item(
                      each.getKey(),
                      false,
                      place.isEmpty() ? decision : place + ", " + decision,
                      hash);
                })
            .toList());
    Facts.record(
        draft,
        plan.facts().keySet().stream()
            .flatMap(
                fact -> DeterminationPlans.superseded(draft.view(), fact, draft.today()).stream())
            .map(old -> new Facts.Item(old, true, decision, ""))
            .toList());
    if (proposal.act().type() == Act.Type.CLOSE_EVENT) {
      AdjustmentEvents.close(draft, proposal.act());
    }
    if (isAnnounced) {
      Outbox.post(draft, announcement(enacted, draft.today()));
    }
    return enacted;
  }

  private Message announcement(Proposal proposal, LocalDate today) {
    List<String> lines = new ArrayList<>(List.of(plan.summary() + ".", ""));
    if (plan.effective() != null) {
      lines.add("Effective: " + plan.effective());
    }
    lines.add("Reason: " + proposal.reason());
    lines.add(
        "Decided by: "
            + String.join(", ", proposal.decidedBy())
            + (plan.requirement().panel() == Panel.COMMITTEE
                ? ", for the oversight committee"
                : ""));
    if (!preview.indices().isEmpty()) {
      lines.add("Indices: " + String.join(", ", preview.indices()));
    }
    proposal.act().find(Act.Field.TEXT, text -> "\n" + text).ifPresent(lines::add);
    if (!preview.terms().isEmpty()) {
      lines.add("");
      preview.terms().stream().limit(TERMS_SHOWN).forEach(lines::add);
    }
    List<Sheet> sheets = new ArrayList<>(List.of(preview.weightSheet(), preview.levelSheet()));
    if (preview.terms().size() > TERMS_SHOWN) {
      lines.add("The file 'terms' has them all.");
      Sheet.Builder terms = new Sheet.Builder(Sheet.Kind.NOTICE, "terms", "term");
      preview.terms().forEach(terms::add);
      sheets.add(terms.build());
    }
    sheets.removeIf(sheet -> sheet.rows().isEmpty());
    return new Message(
        Message.Kind.NOTICE,
        today,
        proposal.act().type().title() + " (" + proposal.id() + ")",
        String.join("\n", lines) + "\n",
        preview.indices(),
        sheets);
  }
}
