package dev.reckoner.bootstrap.console;

import dev.reckoner.application.catalogue.BuiltIn;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.application.upgrade.Advisories;
import dev.reckoner.application.upgrade.Editions;
import dev.reckoner.application.watch.Concern;
import dev.reckoner.domain.edition.Edition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What this release brings: editions of the engine, and corrections of built-in rules. */
public final class EnginePages {
  /** Where the installation stands. */
  public record Shown(
      List<Editions.Listed> editions,
      List<String> warnings,
      Paging<BuiltIn.Difference> differences) {
    public boolean hasNewer() {
      return editions.get(editions.size() - 1).state() == Editions.State.AVAILABLE;
    }
  }

  /** The whole history under the newest edition. */
  public record Previewed(int edition, Effect effect, @Nullable BeforeAndAfter levels) {}

  static final String PATH = "/engine";
  private static final String PREVIEW = PATH + "/preview";
  private static final int PAGE = 50;

  private EnginePages() {}

  static void addTo(Routes routes) {
    routes.staffPage(PATH, EnginePages::show);
    routes.staffPage(PREVIEW, EnginePages::preview);
    routes.form(
        PREVIEW,
        "adopt",
        visit -> {
          Effect effect =
              visit.get(Editions.class).adopt(visit.request(), visit.form().text("impact"));
          visit.done(
              effect.cases().isEmpty() ? PATH : "/cases",
              List.of(
                  "Edition "
                      + Edition.NEWEST.number()
                      + " is adopted. "
                      + (effect.cases().isEmpty()
                          ? "No official level changes."
                          : "The official levels that it changes go through a case.")));
        });
  }

  private static void show(Visit visit) {
    Advisories advisories = visit.get(Advisories.class);
    visit.render(
        "engine",
        new Shown(
            visit.get(Editions.class).list(),
            advisories.onRules().stream().map(Concern::text).toList(),
            visit.page(advisories.builtInDifferences(), PAGE)));
  }

  private static void preview(Visit visit) {
    Effect effect = visit.get(Editions.class).preview(visit.request());
    if (visit.wantsDownload()) {
      visit.download("edition-" + Edition.NEWEST.number() + "-impact", effect.sheet());
    } else {
      visit.render(
          "edition",
          new Previewed(
              Edition.NEWEST.number(), effect, BeforeAndAfter.of(visit, effect.changes(), null)));
    }
  }
}
