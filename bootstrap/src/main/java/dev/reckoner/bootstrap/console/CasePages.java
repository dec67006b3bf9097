package dev.reckoner.bootstrap.console;

import dev.reckoner.application.inquiry.FileInquiry;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.application.oversight.Mistake;
import dev.reckoner.application.people.Insiders;
import dev.reckoner.application.restatement.Impact;
import dev.reckoner.domain.correction.ErrorCase;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Errors: what each would change, and how it is being decided. */
public final class CasePages {
  /** A changed input, and the hash of its file if it is a vendor's value. */
  public record Input(Impact.Input input, String hash) {}

  /** One case. A reader is given no ballot. */
  public record Shown(
      ErrorCase errorCase,
      Impact impact,
      List<Input> inputs,
      @Nullable BeforeAndAfter levels,
      @Nullable Ballot ballot) {}

  /** The open cases, and a page of the others from the newest. */
  public record Listed(List<ErrorCase> open, Paging<ErrorCase> settled) {}

  private static final String CASE = "/cases/{id}";
  private static final int PAGE = 50;
  private static final int INPUTS = 50;

  private CasePages() {}

  static void addTo(Routes routes) {
    routes.page("/cases", CasePages::list);
    routes.staffPage(
        "/cases/new", visit -> visit.render("report", List.of(Mistake.Source.values())));

    routes.page(CASE, CasePages::show);
    Ballot.addTo(routes, CASE);
    CorrectionPages.addTo(routes, CASE);
    routes.form(
        CASE,
        "withdraw",
        visit -> {
          visit.get(ErrorCases.class).withdraw(visit.request(), id(visit));
          visit.done("The case is withdrawn.");
        });
    routes.form(
        CASE,
        "reopen",
        visit -> {
          visit.get(ErrorCases.class).reopen(visit.request(), id(visit));
          visit.done("The case is reopened, and goes to the committee with a fresh impact.");
        });
  }

  private static void list(Visit visit) {
    List<ErrorCase> all = visit.get(ErrorCases.class).list();
    visit.render(
        "cases",
        new Listed(
            all.stream().filter(each -> each.state().isOpen()).toList(),
            visit.pageFromLast(
                all.stream().filter(each -> !each.state().isOpen()).toList(), PAGE)));
  }

  private static void show(Visit visit) {
    ErrorCases.Dossier dossier = visit.get(ErrorCases.class).get(id(visit));
    ErrorCase errorCase = dossier.errorCase();
    Impact impact = Objects.requireNonNullElse(dossier.impact(), Impact.NONE);
    if (visit.wantsDownload()) {
      visit.download(errorCase.id() + "-impact", impact.sheet());
      return;
    }
    FileInquiry files = visit.get(FileInquiry.class);
    visit.render(
        "case",
        new Shown(
            errorCase,
            impact,
            impact.inputs().stream()
                .limit(INPUTS)
                .map(input -> new Input(input, files.hashOf(input).orElse("")))
                .toList(),
            BeforeAndAfter.of(
                visit, impact.changes(), errorCase.state().isOpen() ? null : errorCase.openedAt()),
            Insiders.include(visit.actor()) ? Ballot.of(visit, errorCase.id()) : null));
  }

  private static String id(Visit visit) {
    return visit.path().text("id");
  }
}
