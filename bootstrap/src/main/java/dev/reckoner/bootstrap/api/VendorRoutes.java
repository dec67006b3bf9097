package dev.reckoner.bootstrap.api;

import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.preview.DataPreviews;
import dev.reckoner.application.preview.PricePreview;
import dev.reckoner.application.vendor.ManualPrices;
import dev.reckoner.application.vendor.ShadowReport;
import dev.reckoner.application.vendor.VendorComparison;
import dev.reckoner.application.vendor.Vendors;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.governance.Permission;
import dev.reckoner.domain.market.VendorOrder;
import dev.reckoner.domain.vendor.ManualPrice;
import dev.reckoner.domain.vendor.Scope;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whose values are used, and prices that people enter. */
final class VendorRoutes implements RouteTable {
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

  @Inject DataPreviews dataPreviews;
  @Inject ManualPrices manualPrices;
  @Inject VendorComparison vendorComparison;
  @Inject Vendors vendors;

  @Override
  public List<Route> routes() {
    return List.of(
        Route.get("/vendors", "The vendors, and how much has come from each", Route.None.class)
            .needing(Permission.READ_DATA)
            .many(Vendors.Vendor.class, (call, none) -> vendors.list(call.request())),
        Route.get("/vendor-orders", "Whose values are used, from when", Series.class)
            .needing(Permission.READ_DATA)
            .many(
                Ordered.class,
                (call, asked) ->
                    vendors.orders(call.request(), Scope.of(asked.series())).stream()
                        .map(each -> new Ordered(Preference.of(each.order()), each.commit()))
                        .toList()),
        Route.post("/vendor-orders", "Use exactly these vendors, in this order", Ordering.class)
            .needing(Permission.CHANGE_VENDORS)
            .one(
                Reordered.class,
                (call, asked) ->
                    Reordered.of(
                        vendors.order(
                            call.request(),
                            Scope.of(asked.series()),
                            asked.from(),
                            asked.vendors()))),
        Route.post("/vendors/{vendor}/switch", "Make a vendor the first choice", Change.class)
            .needing(Permission.CHANGE_VENDORS)
            .one(
                Reordered.class,
                (call, asked) ->
                    Reordered.of(
                        vendors.switchTo(
                            call.request(),
                            Scope.of(asked.series()),
                            asked.from(),
                            asked.vendor()))),
        Route.post(
                "/vendors/{vendor}/shadow",
                "Keep a vendor's values without using them",
                Change.class)
            .needing(Permission.CHANGE_VENDORS)
            .one(
                Reordered.class,
                (call, asked) ->
                    Reordered.of(
                        vendors.shadow(
                            call.request(),
                            Scope.of(asked.series()),
                            asked.from(),
                            asked.vendor()))),
        Route.get(
                "/vendors/{vendor}/comparison",
                "What a switch to a vendor would have changed",
                Comparing.class)
            .needing(Permission.READ_DATA)
            .being(Route.Trait.HEAVY)
            .one(
                ShadowReport.class,
                (call, asked) ->
                    vendorComparison.compare(
                        call.request(),
                        asked.vendor(),
                        Scope.of(asked.series()),
                        asked.from(),
                        asked.to())),
        Route.get("/manual-prices", "The prices that people have entered", Route.None.class)
            .needing(Permission.READ_DATA)
            .many(ManualPrice.class, (call, none) -> manualPrices.list(call.request())),
        Route.post(
                "/manual-prices",
                "Enter a price. It counts once a second person approves it",
                Entry.class)
            .needing(Permission.ENTER_PRICE)
            .one(ManualPrice.class, this::enter),
        Route.post(
                "/manual-prices/preview",
                "The checks on a price, and its effect on levels",
                Price.class)
            .needing(Permission.CHECK_PRICE)
            .being(Route.Trait.PURE, Route.Trait.HEAVY)
            .one(
                PricePreview.class,
                (call, price) ->
                    dataPreviews.price(
                        call.request(), price.series(), price.date(), price.value())),
        Route.get(
                "/manual-prices/{id}/preview",
                "The same for a price that awaits approval",
                Route.Id.class)
            .needing(Permission.CHECK_PRICE)
            .being(Route.Trait.HEAVY)
            .one(
                PricePreview.class,
                (call, price) -> dataPreviews.price(call.request(), price.id())),
        Route.post("/manual-prices/{id}/approve", "Approve another's price", Approval.class)
            .needing(Permission.CHECK_PRICE)
            .one(
                ManualPrice.class,
                (call, asked) ->
                    manualPrices.approve(call.request(), asked.id(), asked.confirmDoubts())),
        Route.post("/manual-prices/{id}/reject", "Reject a price", Route.Id.class)
            .needing(Permission.CHECK_PRICE)
            .one(
                ManualPrice.class,
                (call, price) -> manualPrices.reject(call.request(), price.id())));
  }

  private ManualPrice enter(Call call, Entry asked) {
    Price price = asked.price();
    return manualPrices.enter(
        call.request(), price.series(), price.date(), price.value(), asked.confirmDoubts());
  }
}
