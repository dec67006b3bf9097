package dev.reckoner.bootstrap.console;

import dev.reckoner.application.catalogue.BuiltIn;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.application.upgrade.Advisories;
import dev.reckoner.application.upgrade.Editions;
import dev.reckoner.application.watch.Concern;
import dev.reckoner.domain.edition.Edition;
import dev.reckoner.domain.governance.Permission;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What this release brings: editions of the engine, and corrections of built-in rules. */
public final class EnginePages implements PageSet {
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

  @Inject Advisories advisories;
  @Inject Comparisons comparisons;
  @Inject Editions editions;

  @Override
  public void addTo(Routes routes) {
    routes.page(PATH, Permission.READ_OPERATIONS, this::show);
    routes.page(PREVIEW, Permission.READ_OPERATIONS, this::preview);
    routes.form(
        PREVIEW,
        "adopt",
        visit -> {
          Effect effect = editions.adopt(visit.request(), visit.form().text("impact"));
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

  private void show(Visit visit) {
    visit.render(
        "engine",
        new Shown(
            editions.list(visit.request()),
            advisories.onRules(visit.request()).stream().map(Concern::text).toList(),
            visit.page(advisories.builtInDifferences(visit.request()), PAGE)));
  }

  private void preview(Visit visit) {
    Effect effect = editions.preview(visit.request());
    if (visit.wantsDownload()) {
      visit.download("edition-" + Edition.NEWEST.number() + "-impact", effect.sheet());
    } else {
      visit.render(
          "edition",
          new Previewed(
              Edition.NEWEST.number(), effect, comparisons.of(visit, effect.changes(), null)));
    }
  }
}
