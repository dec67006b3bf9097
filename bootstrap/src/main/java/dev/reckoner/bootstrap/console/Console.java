package dev.reckoner.bootstrap.console;

import dev.reckoner.application.people.People;
import dev.reckoner.bootstrap.web.Hosting;
import dev.reckoner.bootstrap.web.Site;
import io.javalin.config.JavalinConfig;

/** The pages for people. */
public final class Console implements Site {
  @Override
  public void install(JavalinConfig config, Hosting hosting) {
    Sessions sessions =
        new Sessions(hosting.workplace().get(People.class)::isCurrent, System::nanoTime);
    Templates templates = new Templates();
    Routes routes = new Routes(config.routes, hosting, sessions, templates);
    Situation situation = new Situation(hosting.workplace());

    routes.open("/assets/{name}", new Assets()::serve);
    new SignInPage(hosting, sessions, templates).addTo(routes);
    new TodayPage(situation).addTo(routes);
    new IndexListPage(situation).addTo(routes);
    new IndexPages(situation).addTo(routes);
    DataPages.addTo(routes);
    UploadPages.addTo(routes);
    SourcePage.addTo(routes);
    VendorPages.addTo(routes);
    CasePages.addTo(routes);
    ProposalPages.addTo(routes);
    NoticePages.addTo(routes);
    AuditPages.addTo(routes);
    EnginePages.addTo(routes);
    DeliveryPage.addTo(routes);
    WatchPages.addTo(routes);
  }
}
