package dev.reckoner.bootstrap.api;

import dev.reckoner.application.catalogue.BuiltIn;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.application.upgrade.Advisories;
import dev.reckoner.application.upgrade.Editions;
import dev.reckoner.domain.governance.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a new release brings: editions of the engine, and corrections of built-in rules. */
final class UpgradeRoutes {
  record Adopting(@Nullable String impact) {}

  static final List<Route> ALL =
      List.of(
          Route.get(
                  "/editions",
                  "The engine's editions, and which indices each calculates",
                  Route.None.class)
              .many(Editions.Listed.class, (call, none) -> call.use(Editions.class).list()),
          Route.get(
                  "/editions/preview",
                  "What the newest edition would change, over the whole history",
                  Route.None.class)
              .byAllButReaders()
              .being(Route.Trait.HEAVY)
              .one(Effect.class, (call, none) -> call.use(Editions.class).preview(call.request())),
          Route.post(
                  "/editions/adopt",
                  "Move to the newest edition. Give the preview's id if official levels change",
                  Adopting.class)
              .by(Role.CALCULATION_AGENT)
              .being(Route.Trait.HEAVY)
              .one(
                  Effect.class,
                  (call, asked) -> call.use(Editions.class).adopt(call.request(), asked.impact())),
          Route.get(
                  "/built-in-differences",
                  "How the installation's built-in rules differ from this release's",
                  Route.None.class)
              .many(
                  BuiltIn.Difference.class,
                  (call, none) -> call.use(Advisories.class).builtInDifferences()));

  private UpgradeRoutes() {}
}
