package dev.reckoner.bootstrap.api;

import static dev.reckoner.domain.governance.Role.ADMINISTRATOR;
import static dev.reckoner.domain.governance.Role.CALCULATION_AGENT;
import static dev.reckoner.domain.governance.Role.VOTING_MEMBER;

import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.application.oversight.Mistake;
import dev.reckoner.application.oversight.Notices;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.application.restatement.Impact;
import dev.reckoner.domain.correction.ErrorCase;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Error cases, and the notices that subscribers have had. */
final class CaseRoutes {

  record Which(boolean open) {}

  record Reporting(
      Mistake.Source source,
      @Nullable String subject,
      @Nullable LocalDate date,
      @Nullable Instant awareAt,
      List<SourceFile> definitions,
      boolean builtIn,
      @Nullable String impact) {
    Mistake mistake() {
      return new Mistake(
          source, Objects.toString(subject, ""), date, awareAt, definitions, builtIn);
    }
  }

  record Correcting(
      String id, List<SourceFile> definitions, boolean builtIn, @Nullable String impact) {}

  record Reported(List<ErrorCase> cases) {}

  /** A case, the inputs that it would absorb, and what it waits for. */
  record CaseDetail(ErrorCase errorCase, List<Impact.Input> inputs, List<String> obstacles) {}

  record Announced(List<String> index, @Nullable LocalDate from, @Nullable LocalDate to) {}

  record Headline(String id, LocalDate date, String title, List<String> indices) {
    static Headline of(Notices.Notice notice) {
      return new Headline(
          notice.id(),
          notice.message().date(),
          notice.message().title(),
          notice.message().indices());
    }
  }

  record Announcement(Headline notice, String text, List<Grid> tables) {}

  static final List<Route> ALL =
      List.of(
          Route.get("/cases", "The error cases, or only the open ones", Which.class)
              .many(
                  ErrorCase.class,
                  (call, which) ->
                      call.use(ErrorCases.class).list().stream()
                          .filter(each -> !which.open() || each.state().isOpen())
                          .toList()),
          Route.post("/cases", "Report an error", Reporting.class)
              .byAllButReaders()
              .one(Reported.class, CaseRoutes::report),
          Route.get("/cases/{id}", "A case, and its changed inputs", Route.Id.class)
              .one(CaseDetail.class, CaseRoutes::detail),
          Route.get(
                  "/cases/{id}/levels",
                  "The official levels that a case changes, before and after",
                  Route.Id.class)
              .table(
                  Impact.NONE.sheet().columns(),
                  (call, asked) -> impact(call.use(ErrorCases.class).get(asked.id())).sheet()),
          Route.post(
                  "/cases/{id}/correct",
                  "Bring the corrected definition or calendar",
                  Correcting.class)
              .by(CALCULATION_AGENT)
              .one(
                  ErrorCase.class,
                  (call, asked) ->
                      call.use(ErrorCases.class)
                          .correct(
                              call.request(),
                              asked.id(),
                              asked.definitions(),
                              asked.builtIn(),
                              asked.impact())),
          Route.post("/cases/preview", "What the correction in a report would do", Reporting.class)
              .byAllButReaders()
              .being(Route.Trait.PURE, Route.Trait.HEAVY)
              .one(
                  Effect.class,
                  (call, asked) ->
                      call.use(ErrorCases.class).preview(call.request(), asked.mistake())),
          Route.post(
                  "/cases/{id}/correct/preview",
                  "What a case's correction would do",
                  Correcting.class)
              .by(CALCULATION_AGENT)
              .being(Route.Trait.PURE, Route.Trait.HEAVY)
              .one(
                  Effect.class,
                  (call, asked) ->
                      call.use(ErrorCases.class)
                          .preview(
                              call.request(), asked.id(), asked.definitions(), asked.builtIn())),
          Route.post(
                  "/cases/{id}/withdraw",
                  "Withdraw a report of yours, or anyone's for an administrator",
                  Route.Id.class)
              .byAllButReaders()
              .one(
                  ErrorCase.class,
                  (call, asked) -> call.use(ErrorCases.class).withdraw(call.request(), asked.id())),
          Route.post(
                  "/cases/{id}/reopen",
                  "Put a declined case to the committee again",
                  Route.Id.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR, VOTING_MEMBER)
              .one(
                  ErrorCase.class,
                  (call, asked) -> call.use(ErrorCases.class).reopen(call.request(), asked.id())),
          Route.get("/notices", "The announcements that have been made", Announced.class)
              .many(
                  Headline.class,
                  (call, asked) ->
                      call.use(Notices.class).list(asked.index(), asked.from(), asked.to()).stream()
                          .map(Headline::of)
                          .toList()),
          Route.get("/notices/{id}", "One announcement, with its tables", Route.Id.class)
              .one(Announcement.class, CaseRoutes::notice));

  private CaseRoutes() {}

  private static Reported report(Call call, Reporting asked) {
    return new Reported(
        call.use(ErrorCases.class).report(call.request(), asked.mistake(), asked.impact()));
  }

  private static CaseDetail detail(Call call, Route.Id asked) {
    ErrorCases.Dossier dossier = call.use(ErrorCases.class).get(asked.id());
    return new CaseDetail(
        dossier.errorCase(), impact(dossier).inputs(), impact(dossier).obstacles());
  }

  private static Impact impact(ErrorCases.Dossier dossier) {
    return Objects.requireNonNullElse(dossier.impact(), Impact.NONE);
  }

  private static Announcement notice(Call call, Route.Id asked) {
    Notices.Notice notice = call.use(Notices.class).get(asked.id());
    return new Announcement(
        Headline.of(notice),
        notice.message().text(),
        notice.message().sheets().stream().map(Grid::of).toList());
  }
}
