package dev.reckoner.application.oversight;

import dev.reckoner.application.breaks.Break;
import dev.reckoner.application.cycle.Delays;
import dev.reckoner.application.cycle.Sheets;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.ErrorKind;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.publication.Level;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An error of dissemination (heavy manual, 7.1.1). The published levels are right, so they go out
 * again and nothing is restated.
 */
final class Dissemination {
  private Dissemination() {}

  /** Gives one case, settled at once, for each index whose ticker has an open break. */
  static List<ErrorCase> report(
      Request request, Mistake mistake, Instant awareAt, Rulebook rules, Draft draft) {
    if (mistake.bringsCorrection()) {
      throw Refusal.of("an error of dissemination corrects no rule; leave the correction out");
    }
    String subject = mistake.subject().strip();
    List<Break> breaks =
        Break.open(draft.view()).stream()
            .filter(
                each ->
                    each.side() == OtherSide.TICKER
                        && (subject.isEmpty() || each.index().equalsIgnoreCase(subject)))
            .toList();
    if (breaks.isEmpty()) {
      throw Refusal.of(
          "no break with the ticker is open"
              + (subject.isEmpty() ? "" : " for '" + subject + "'")
              + "; load what the ticker shows as reference levels",
          Remedy.Use.LOAD_REFERENCE);
    }
    List<ErrorCase> cases = new ArrayList<>();
    Map<LocalDate, List<Index>> byDate = new TreeMap<>();
    for (Break each : breaks) {
      ErrorCase errorCase =
          ErrorCase.reported(
                  Cases.nextId(draft.view(), cases.size() + 1),
                  ErrorKind.CALCULATION,
                  "dissemination: " + request.reason(),
                  List.of(request.actor().name()),
                  draft.now(),
                  awareAt,
                  new ErrorCase.Report(each.index(), null, false))
              .in(ErrorCase.State.SENT_AGAIN);
      draft.add(Cases.KIND, errorCase.id(), errorCase);
      draft.add(Break.KIND, each.id(), each.reportedAs(errorCase.id()));
      cases.add(errorCase);
      each.days()
          .forEach(
              day ->
                  byDate
                      .computeIfAbsent(day.date(), key -> new ArrayList<>())
                      .add(rules.index(each.index())));
      Outbox.post(draft, notice(errorCase, each, request.reason(), draft.today()));
    }
    byDate.forEach((date, indices) -> Outbox.post(draft, levels(draft.view(), date, indices)));
    draft.describe(
        Words.some(cases.stream().map(ErrorCase::id).toList())
            + ", dissemination, known since "
            + PublicationTime.text(awareAt));
    return cases;
  }

  private static Message notice(ErrorCase errorCase, Break found, String cause, LocalDate today) {
    return new Message(
        Message.Kind.NOTICE,
        today,
        "Error of dissemination " + errorCase.id(),
        "The ticker did not show the levels of "
            + found.index()
            + " as they were published, for "
            + Words.some(found.days().stream().map(day -> day.date().toString()).toList())
            + ". The published levels stand, and are sent again. Nothing is restated.\n\nCause: "
            + cause
            + "\nKnown since: "
            + PublicationTime.text(errorCase.knownAt())
            + "\n",
        List.of(found.index()),
        List.of());
  }

  /**
   * As a daily message, which is what feeds a ticker. A day that has no level goes as withdrawn.
   */
  private static Message levels(View view, LocalDate date, List<Index> indices) {
    Sheet.Builder sheet = Sheets.levels(Sheet.Kind.LEVELS, "levels");
    Delays delays = new Delays(view, date, date);
    for (Index index : indices) {
      Level level = Levels.of(view, index.id(), date, date).get(date);
      if (level == null) {
        sheet.add(date, index.id(), "", "withdrawn", Sheets.basis(index, date), "");
      } else {
        Sheets.addLevel(sheet, level, Sheets.basis(index, date), delays.of(index).contains(date));
      }
    }
    return new Message(
        Message.Kind.DAILY,
        date,
        "Levels of " + date + ", sent again",
        "",
        indices.stream().map(Index::id).toList(),
        List.of(sheet.build()));
  }
}
