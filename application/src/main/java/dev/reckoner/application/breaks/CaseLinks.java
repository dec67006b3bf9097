package dev.reckoner.application.breaks;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Readers;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.index.Rulebook;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells which error case, if any, has taken up a break with another agent. */
final class CaseLinks {
  private final View view;
  private final Rulebook rules;

  CaseLinks(View view, Rulebook rules) {
    this.view = view;
    this.rules = rules;
  }

  /**
   * An open case that was reported once the break was known, and is about something that the
   * break's days rest on.
   */
  Optional<String> caseOf(Break open) {
    return open.side() == OtherSide.TICKER
        ? Optional.empty()
        : Cases.of(view).stream()
            .filter(
                each ->
                    each.state().isOpen()
                        && !each.openedAt().isBefore(open.openedAt())
                        && isAbout(each.report(), open))
            .map(ErrorCase::id)
            .findFirst();
  }

  /**
   * A case that has ended otherwise than by a decision to keep the levels leaves any difference
   * unanswered.
   */
  boolean stillAnswers(Break reported) {
    ErrorCase.State state = Cases.get(view, requireNonNull(reported.errorCase())).state();
    return state.isOpen()
        || state == ErrorCase.State.DECLINED
        || state == ErrorCase.State.SENT_AGAIN;
  }

  private boolean isAbout(ErrorCase.@Nullable Report report, Break open) {
    if (report == null) {
      return false;
    }
    List<String> family = rules.graph().withComponents(List.of(open.index()));
    LocalDate date = report.date();
    if (date == null) {
      return report.subject().equals(ErrorCase.Report.EVERY_INDEX)
          || family.contains(report.subject())
          || family.stream()
              .map(rules::index)
              .anyMatch(
                  index ->
                      index.calendars().contains(report.subject())
                          || index.referenceData().contains(report.subject()));
    }
    // A price bears on its own day, and a rate on the next.
    LocalDate next = rules.index(open.index()).calendar().next(date);
    return open.days().stream()
            .anyMatch(day -> !day.date().isBefore(date) && !day.date().isAfter(next))
        && !Collections.disjoint(
            family, new Readers(rules, Facts.market(view)).of(report.subject()));
  }
}
