package dev.reckoner.bootstrap.api;

import static dev.reckoner.domain.governance.Role.ADMINISTRATOR;
import static dev.reckoner.domain.governance.Role.CALCULATION_AGENT;

import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.preview.DataPreviews;
import dev.reckoner.application.preview.PricePreview;
import dev.reckoner.application.vendor.ManualPrices;
import dev.reckoner.application.vendor.ShadowReport;
import dev.reckoner.application.vendor.VendorComparison;
import dev.reckoner.application.vendor.Vendors;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.market.VendorOrder;
import dev.reckoner.domain.vendor.ManualPrice;
import dev.reckoner.domain.vendor.Scope;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Whose values are used, and prices that people enter. */
final class VendorRoutes {
  record Series(@Nullable String series) {}

  record Ordering(
      @Parameter.AtLeastOne List<String> vendors,
      @Nullable String series,
      @Nullable LocalDate from) {}

  record Change(String vendor, @Nullable String series, @Nullable LocalDate from) {}

  record Comparing(
      String vendor, @Nullable String series, @Nullable LocalDate from, @Nullable LocalDate to) {}

  record Price(String series, LocalDate date, BigDecimal value) {}

  record Entry(Price price, boolean confirmDoubts) {}

  record Approval(String id, boolean confirmDoubts) {}

  /** An order of vendors. With none named, any vendor's values are used. */
  record Preference(
      String series, @Nullable LocalDate from, List<String> vendors, List<String> shadow) {
    static Preference of(VendorOrder order) {
      return new Preference(
          order.series(),
          order.from().equals(Fact.ALWAYS) ? null : order.from(),
          order.vendors(),
          List.copyOf(order.shadow()));
    }
  }

  record Ordered(Preference order, Commit commit) {}

  record Reordered(List<Preference> orders, List<String> warnings) {
    static Reordered of(Vendors.Changed changed) {
      return new Reordered(
          changed.orders().stream().map(Preference::of).toList(), changed.warnings());
    }
  }

  static final List<Route> ALL =
      List.of(
          Route.get("/vendors", "The vendors, and how much has come from each", Route.None.class)
              .many(Vendors.Vendor.class, (call, none) -> call.use(Vendors.class).list()),
          Route.get("/vendor-orders", "Whose values are used, from when", Series.class)
              .many(
                  Ordered.class,
                  (call, asked) ->
                      call.use(Vendors.class).orders(Scope.of(asked.series())).stream()
                          .map(each -> new Ordered(Preference.of(each.order()), each.commit()))
                          .toList()),
          Route.post("/vendor-orders", "Use exactly these vendors, in this order", Ordering.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR)
              .one(
                  Reordered.class,
                  (call, asked) ->
                      Reordered.of(
                          call.use(Vendors.class)
                              .order(
                                  call.request(),
                                  Scope.of(asked.series()),
                                  asked.from(),
                                  asked.vendors()))),
          Route.post("/vendors/{vendor}/switch", "Make a vendor the first choice", Change.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR)
              .one(Reordered.class, changing(Vendors::switchTo)),
          Route.post(
                  "/vendors/{vendor}/shadow",
                  "Keep a vendor's values without using them",
                  Change.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR)
              .one(Reordered.class, changing(Vendors::shadow)),
          Route.get(
                  "/vendors/{vendor}/comparison",
                  "What a switch to a vendor would have changed",
                  Comparing.class)
              .being(Route.Trait.HEAVY)
              .one(
                  ShadowReport.class,
                  (call, asked) ->
                      call.use(VendorComparison.class)
                          .compare(
                              asked.vendor(), Scope.of(asked.series()), asked.from(), asked.to())),
          Route.get("/manual-prices", "The prices that people have entered", Route.None.class)
              .many(ManualPrice.class, (call, none) -> call.use(ManualPrices.class).list()),
          Route.post(
                  "/manual-prices",
                  "Enter a price. It counts once a second person approves it",
                  Entry.class)
              .by(CALCULATION_AGENT)
              .one(ManualPrice.class, VendorRoutes::enter),
          Route.post(
                  "/manual-prices/preview",
                  "The checks on a price, and its effect on levels",
                  Price.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR)
              .being(Route.Trait.PURE, Route.Trait.HEAVY)
              .one(
                  PricePreview.class,
                  (call, price) ->
                      call.use(DataPreviews.class)
                          .price(call.request(), price.series(), price.date(), price.value())),
          Route.get(
                  "/manual-prices/{id}/preview",
                  "The same for a price that awaits approval",
                  Route.Id.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR)
              .being(Route.Trait.HEAVY)
              .one(
                  PricePreview.class,
                  (call, price) -> call.use(DataPreviews.class).price(call.request(), price.id())),
          Route.post("/manual-prices/{id}/approve", "Approve another's price", Approval.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR)
              .one(
                  ManualPrice.class,
                  (call, asked) ->
                      call.use(ManualPrices.class)
                          .approve(call.request(), asked.id(), asked.confirmDoubts())),
          Route.post("/manual-prices/{id}/reject", "Reject a price", Route.Id.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR)
              .one(
                  ManualPrice.class,
                  (call, price) ->
                      call.use(ManualPrices.class).reject(call.request(), price.id())));

  private VendorRoutes() {}

  private static ManualPrice enter(Call call, Entry asked) {
    Price price = asked.price();
    return call.use(ManualPrices.class)
        .enter(call.request(), price.series(), price.date(), price.value(), asked.confirmDoubts());
  }

  @FunctionalInterface
  private interface Changing {
    Vendors.Changed apply(
        Vendors vendors, Request request, Scope scope, @Nullable LocalDate from, String vendor);
  }

  private static BiFunction<Call, Change, Reordered> changing(Changing how) {
    return (call, asked) ->
        Reordered.of(
            how.apply(
                call.use(Vendors.class),
                call.request(),
                Scope.of(asked.series()),
                asked.from(),
                asked.vendor()));
  }
}
