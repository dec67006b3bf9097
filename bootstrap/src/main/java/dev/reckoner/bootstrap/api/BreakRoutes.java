package dev.reckoner.bootstrap.api;

import dev.reckoner.application.breaks.Break;
import dev.reckoner.application.breaks.Breaks;
import dev.reckoner.application.breaks.Compared;
import dev.reckoner.application.breaks.ComparedDay;
import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.intake.Receipt;
import dev.reckoner.application.intake.ReferenceOptions;
import dev.reckoner.application.reference.Pairing;
import dev.reckoner.application.reference.ReferenceIntake;
import dev.reckoner.domain.governance.Permission;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reference levels, and the breaks between them and ours. */
final class BreakRoutes implements RouteTable {
  record ReferenceUpload(Upload upload, ReferenceOptions reference) {}

  record ReferenceLoad(List<Receipt> receipts) {}

  record Paired(String id, @Nullable OtherSide side) {}

  record WhichBreaks(boolean all) {}

  /** An index's last day against one side. */
  record Agreement(
      Pairing pairing,
      boolean parallel,
      String verdict,
      @Nullable ComparedDay lastDay,
      @Nullable String problem) {
    static Agreement of(Compared compared) {
      return new Agreement(
          compared.pairing(),
          compared.parallel(),
          compared.verdict(),
          compared.lastDay().orElse(null),
          compared.problem());
    }
  }

  @Inject Breaks breaks;
  @Inject ReferenceIntake references;

  @Override
  public List<Route> routes() {
    return List.of(
        Route.post(
                "/reference-levels",
                "Record another agent's levels, or ours as a ticker shows them",
                ReferenceUpload.class)
            .needing(Permission.LOAD_DATA)
            .one(
                ReferenceLoad.class,
                (call, asked) ->
                    new ReferenceLoad(
                        breaks.load(
                            call.request(),
                            asked.upload().files(),
                            asked.upload().options(),
                            asked.reference()))),
        Route.get(
                "/reconciliations",
                "How each index's last day stands against the other side",
                Route.None.class)
            .needing(Permission.READ_DATA)
            .being(Route.Trait.HEAVY)
            .many(
                Agreement.class,
                (call, none) ->
                    breaks.compared(call.request()).stream().map(Agreement::of).toList()),
        Route.get(
                "/reconciliations/{id}",
                "An index's recent days, with our figure beside theirs",
                Paired.class)
            .needing(Permission.READ_DATA)
            .being(Route.Trait.HEAVY)
            .table(
                Compared.COLUMNS,
                (call, asked) -> breaks.compared(call.request(), asked.id(), asked.side()).sheet()),
        Route.post("/reconciliations/{id}/end", "Stop reconciling an index", Paired.class)
            .needing(Permission.LOAD_DATA)
            .one(
                Pairing.class,
                (call, asked) ->
                    references.end(
                        call.request(),
                        asked.id(),
                        Objects.requireNonNullElse(asked.side(), OtherSide.AGENT))),
        Route.get("/breaks", "The open breaks, or all", WhichBreaks.class)
            .needing(Permission.READ_DATA)
            .many(Break.class, (call, asked) -> breaks.list(call.request(), asked.all())),
        Route.post(
                "/breaks/{id}/explain",
                "Close a break, with the reason as its explanation",
                Route.Id.class)
            .needing(Permission.EXPLAIN_BREAK)
            .one(Break.class, (call, asked) -> breaks.explain(call.request(), asked.id())));
  }
}
