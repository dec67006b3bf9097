package dev.reckoner.application.oversight;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.catalogue.DefinitionFiles;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.people.Insiders;
import dev.reckoner.application.restatement.ErrorNotice;
import dev.reckoner.application.restatement.Impact;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.ErrorKind;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.governance.Role;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What people do with error cases, besides voting. After a correction or a reopening, the caller
 * runs the cycle.
 */
public final class ErrorCases {
  /**
   * A case and all that it would change.
   *
   * @param impact null until a correction has been assessed
   */
  public record Dossier(ErrorCase errorCase, @Nullable Impact impact) {}

  private final Ledger ledger;
  private final Rulebooks rulebooks;
  private final DefinitionFiles reader;

  public ErrorCases(Ledger ledger, Rulebooks rulebooks, DefinitionFiles reader) {
    this.ledger = ledger;
    this.rulebooks = rulebooks;
    this.reader = reader;
  }

  /** Oldest first. Material errors are announced, so anyone who is signed in may read them. */
  public List<ErrorCase> list() {
    return Cases.of(ledger.view());
  }

  public Dossier get(String id) {
    View view = ledger.view();
    ErrorCase errorCase = Cases.get(view, id);
    return new Dossier(errorCase, Impact.of(view, errorCase.id()).orElse(null));
  }

  /**
   * Gives one case for each subject: files can correct several. The cycle merges those that
   * overlap.
   */
  public List<ErrorCase> report(Request request, Mistake mistake) {
    Insiders.require(request.actor(), "report an error");
    if (mistake.source() == Mistake.Source.ENGINE || mistake.bringsCorrection()) {
      request.actor().require("bring a correction", Role.CALCULATION_AGENT);
    }
    request.requireReason("report an error");
    return ledger.write(
        request,
        "report-error",
        draft -> {
          Instant awareAt = awareAt(mistake, draft);
          List<ErrorCase> cases = new ArrayList<>();
          for (String subject : subjects(mistake, draft)) {
            ErrorCase.Report report =
                new ErrorCase.Report(
                    subject, mistake.date(), mistake.source() == Mistake.Source.ENGINE);
            reports(draft.view())
                .filter(other -> report.equals(other.report()))
                .findFirst()
                .ifPresent(
                    other -> {
                      throw Refusal.of(
                          "that is reported already, as "
                              + other.id()
                              + "; bring its correction with 'load' or 'cases correct', or withdraw"
                              + " it");
                    });
            ErrorCase errorCase =
                ErrorCase.reported(
                    Cases.nextId(draft.view(), cases.size() + 1),
                    mistake.source() == Mistake.Source.INPUT
                        ? ErrorKind.INPUT
                        : ErrorKind.CALCULATION,
                    request.reason(),
                    List.of(request.actor().name()),
                    draft.now(),
                    awareAt,
                    report);
            draft.add(Cases.KIND, errorCase.id(), errorCase);
            cases.add(errorCase);
          }
          draft.describe(
              Words.some(cases.stream().map(ErrorCase::id).toList())
                  + ", "
                  + Words.of(mistake.source())
                  + ", known since "
                  + PublicationTime.text(awareAt));
          return cases;
        });
  }

  /** Brings the corrected definition or calendar for an earlier report. */
  public ErrorCase correct(Request request, String id, List<SourceFile> files, boolean builtIn) {
    request.actor().require("bring a correction", Role.CALCULATION_AGENT);
    request.requireReason("correct a rule");
    return ledger.write(
        request,
        "correct-rules",
        draft -> {
          ErrorCase errorCase = reported(draft.view(), id);
          ErrorCase.Report report = requireNonNull(errorCase.report());
          if (errorCase.kind() == ErrorKind.INPUT || report.engine()) {
            throw Refusal.of(
                errorCase.id()
                    + " is not about a definition or a calendar; "
                    + (report.engine()
                        ? "'editions adopt' brings a corrected engine"
                        : "'load' the corrected value"));
          }
          Set<String> subjects = bring(files, builtIn, report.subject(), draft);
          if (!subjects.equals(Set.of(report.subject()))) {
            throw Refusal.of(
                errorCase.id()
                    + " is about "
                    + report.subject()
                    + ", and the files change "
                    + Words.some(subjects)
                    + "; report the others separately");
          }
          draft.describe(errorCase.id());
          return errorCase;
        });
  }

  /** A mistaken report, by whoever made it or an administrator. */
  public ErrorCase withdraw(Request request, String id) {
    Insiders.require(request.actor(), "withdraw a report");
    request.requireReason("withdraw a report");
    return ledger.write(
        request,
        "withdraw-report",
        draft -> {
          ErrorCase errorCase = reported(draft.view(), id);
          if (!errorCase.raisedBy().contains(request.actor().name())) {
            request.actor().require("withdraw another's report", Role.ADMINISTRATOR);
          }
          ErrorCase withdrawn =
              errorCase.decided(ErrorCase.State.WITHDRAWN, List.of(request.actor().name()));
          draft.add(Cases.KIND, withdrawn.id(), withdrawn);
          draft.describe(withdrawn.id());
          return withdrawn;
        });
  }

  /**
   * Puts a declined case to the committee again, once the cycle has shown its impact afresh.
   * Whoever asks has no vote on it.
   */
  public ErrorCase reopen(Request request, String id) {
    request
        .actor()
        .require("reopen a case", Role.CALCULATION_AGENT, Role.ADMINISTRATOR, Role.VOTING_MEMBER);
    request.requireReason("reopen a case");
    return ledger.write(
        request,
        "reopen-case",
        draft -> {
          ErrorCase declined = Cases.get(draft.view(), id);
          if (declined.state() != ErrorCase.State.DECLINED) {
            throw Refusal.of(
                declined.id()
                    + " is "
                    + Words.of(declined.state())
                    + "; only a declined case can be reopened");
          }
          ErrorCase reopened = declined.reopened(request.actor().name(), draft.number());
          draft.add(Cases.KIND, reopened.id(), reopened);
          Outbox.post(draft, ErrorNotice.reopened(reopened, request.reason(), draft.today()));
          draft.describe(reopened.id());
          return reopened;
        });
  }

  private static Instant awareAt(Mistake mistake, Draft draft) {
    Instant awareAt = Objects.requireNonNullElse(mistake.awareAt(), draft.now());
    if (awareAt.isAfter(draft.now())) {
      throw Refusal.of(
          "the time of awareness, "
              + PublicationTime.text(awareAt)
              + ", is in the future; give "
              + PublicationTime.text(draft.now())
              + " or earlier");
    }
    if ((mistake.date() != null) != (mistake.source() == Mistake.Source.INPUT)) {
      throw Refusal.of(
          mistake.date() == null
              ? "an input error needs the date of the wrong value; give it"
              : "only an input error has a date; leave it out");
    }
    if (mistake.date() != null && mistake.date().isAfter(PublicationTime.dayOf(awareAt))) {
      throw Refusal.of(
          "a value of "
              + mistake.date()
              + " cannot have been known to be wrong at "
              + PublicationTime.text(awareAt)
              + "; check both");
    }
    return awareAt;
  }

  private Set<String> subjects(Mistake mistake, Draft draft) {
    Situation situation = situation(draft);
    String subject = mistake.subject().strip();
    if (mistake.bringsCorrection()) {
      if (mistake.source() == Mistake.Source.INPUT || mistake.source() == Mistake.Source.ENGINE) {
        throw Refusal.of(
            "a definition file corrects only a definition or a calendar; leave it out, and 'load'"
                + " any corrected value");
      }
      Set<String> subjects = bring(mistake.corrections(), mistake.builtIn(), subject, draft);
      if (!subject.isEmpty()
          && (subjects.size() > 1 || !subject.equalsIgnoreCase(subjects.iterator().next()))) {
        throw Refusal.of(
            "the files change "
                + Words.some(subjects)
                + ", and the report is about "
                + subject
                + "; check them, or name no subject");
      }
      return subjects;
    }
    if (subject.isEmpty() && mistake.source() != Mistake.Source.ENGINE) {
      throw Refusal.of("the report does not say what is wrong; name the series, index or calendar");
    }
    return Set.of(
        switch (mistake.source()) {
          case INPUT -> {
            if (situation.readers().of(subject).isEmpty()) {
              throw Refusal.of("no index reads a series '" + subject + "'; check its name");
            }
            yield subject.toUpperCase(Locale.ROOT);
          }
          case DEFINITION ->
              situation.rules.rules().stream()
                  .map(Rule::subject)
                  .filter(subject::equalsIgnoreCase)
                  .findFirst()
                  .orElseGet(() -> situation.rules.index(subject).id());
          case CALENDAR -> situation.rules.calendars().get(subject.toUpperCase(Locale.ROOT)).id();
          case ENGINE ->
              subject.isEmpty()
                  ? ErrorCase.Report.EVERY_INDEX
                  : situation.rules.index(subject).id();
        });
  }

  private Set<String> bring(List<SourceFile> files, boolean builtIn, String subject, Draft draft) {
    if (builtIn == !files.isEmpty()) {
      throw Refusal.of(
          "a correction comes either from files or from the release; give files, or --built-in");
    }
    return builtIn
        ? Corrections.recordBuiltIn(subject, reader, situation(draft), draft)
        : Corrections.record(files, reader, situation(draft), draft);
  }

  private Situation situation(Draft draft) {
    return new Situation(draft.view(), rulebooks, draft.now());
  }

  private static Stream<ErrorCase> reports(View view) {
    return Cases.of(view).stream().filter(each -> each.state() == ErrorCase.State.REPORTED);
  }

  private static ErrorCase reported(View view, String id) {
    ErrorCase errorCase = Cases.get(view, id);
    if (errorCase.state() != ErrorCase.State.REPORTED) {
      throw Refusal.of(
          errorCase.id()
              + " is "
              + Words.of(errorCase.state())
              + ", and no longer a report that awaits its correction; 'cases show "
              + errorCase.id()
              + "' says where it stands");
    }
    return errorCase;
  }
}
