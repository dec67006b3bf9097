package dev.reckoner.bootstrap.api;

import dev.reckoner.application.catalogue.BuiltIn;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.application.upgrade.Advisories;
import dev.reckoner.application.upgrade.Editions;
import dev.reckoner.domain.governance.Permission;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a new release brings: editions of the engine, and corrections of built-in rules. */
final class UpgradeRoutes implements RouteTable {
  record Adopting(@Nullable String impact) {}

  @Inject Advisories advisories;
  @Inject Editions editions;

  @Override
  public List<Route> routes() {
    return List.of(
        Route.get(
                "/editions",
                "The engine's editions, and which indices each calculates",
                Route.None.class)
            .needing(Permission.READ_OPERATIONS)
            .many(Editions.Listed.class, (call, none) -> editions.list(call.request())),
        Route.get(
                "/editions/preview",
                "What the newest edition would change, over the whole history",
                Route.None.class)
            .needing(Permission.READ_OPERATIONS)
            .being(Route.Trait.HEAVY)
            .one(Effect.class, (call, none) -> editions.preview(call.request())),
        Route.post(
                "/editions/adopt",
                "Move to the newest edition. Give the preview's id if official levels change",
                Adopting.class)
            .needing(Permission.ADOPT_EDITION)
            .being(Route.Trait.HEAVY)
            .one(Effect.class, (call, asked) -> editions.adopt(call.request(), asked.impact())),
        Route.get(
                "/built-in-differences",
                "How the installation's built-in rules differ from this release's",
                Route.None.class)
            .needing(Permission.READ_OPERATIONS)
            .many(
                BuiltIn.Difference.class,
                (call, none) -> advisories.builtInDifferences(call.request())));
  }
}
