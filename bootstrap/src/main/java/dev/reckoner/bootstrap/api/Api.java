package dev.reckoner.bootstrap.api;

import dev.reckoner.bootstrap.web.Hosting;
import dev.reckoner.bootstrap.web.Site;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.router.InternalRouter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The routes for programs. */
public final class Api implements Site {
  static final List<Route> ROUTES =
      Stream.of(
              MonitoringRoutes.ALL,
              LevelRoutes.ALL,
              IndexRoutes.ALL,
              DataRoutes.ALL,
              TrialRoutes.ALL,
              CycleRoutes.ALL,
              OutboxRoutes.ALL,
              WatchRoutes.ALL,
              PeopleRoutes.ALL,
              VendorRoutes.ALL,
              CaseRoutes.ALL,
              ProposalRoutes.ALL,
              CommitteeRoutes.ALL,
              UpgradeRoutes.ALL,
              AuditRoutes.ALL,
              List.of(
                  Route.get("/openapi.json", "This document", Route.None.class)
                      .answering(
                          new Answer.Raw(Reply.JSON, Optional.of(Map.class)),
                          (call, none) -> Reply.json(200, OpenApi.of(Api.ROUTES)))))
          .flatMap(List::stream)
          .toList();

  @Override
  public void install(JavalinConfig config, Hosting hosting) {
    Gate gate = new Gate(hosting);
    for (Route route : ROUTES) {
      config.routes.addHttpHandler(
          route.reads() ? HandlerType.GET : HandlerType.POST,
          route.path(),
          context -> gate.handle(route, context));
    }
    // Left to itself, Javalin answers any HEAD with 200, which would fool a load balancer.
    for (Route route : MonitoringRoutes.ALL) {
      config.routes.before(
          route.path(),
          context -> {
            if (context.method().equals(HandlerType.HEAD)) {
              gate.handle(route, context);
              context.skipRemainingHandlers();
            }
          });
    }
    config.routes.before("/api/*", context -> refuseUnknown(config.unsafe.internalRouter, context));
  }

  private static void refuseUnknown(InternalRouter router, Context context) throws IOException {
    List<String> allowed =
        Stream.of(HandlerType.GET, HandlerType.POST)
            .filter(method -> router.hasHttpHandlerEntry(method, context.path()))
            .map(HandlerType::name)
            .toList();
    if (!allowed.contains(context.method().name())) {
      Reply reply =
          allowed.isEmpty()
              ? Problem.replyTo(
                  new Problem.Raised(
                      404,
                      "there is no such route; "
                          + Route.ROOT
                          + "/openapi.json lists those that there are"))
              : Problem.replyTo(
                      new Problem.Raised(405, "this route takes " + String.join(" or ", allowed)))
                  .with("Allow", String.join(", ", allowed));
      reply.sendTo(context);
      context.skipRemainingHandlers();
    }
  }
}
