package dev.reckoner.bootstrap.console;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.preview.DataPreviews;
import dev.reckoner.application.preview.PricePreview;
import dev.reckoner.application.vendor.ManualPrices;
import dev.reckoner.application.vendor.ShadowReport;
import dev.reckoner.application.vendor.VendorComparison;
import dev.reckoner.application.vendor.Vendors;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.governance.Role;
import dev.reckoner.domain.vendor.ManualPrice;
import dev.reckoner.domain.vendor.Scope;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whose prices are used, what another vendor's would change, and prices that people enter. */
public final class VendorPages {
  /** The report is null until a vendor is chosen, or if there is a reason for its absence. */
  public record Compared(
      List<Vendors.Vendor> vendors,
      List<Vendors.Order> orders,
      @Nullable ShadowReport report,
      @Nullable BeforeAndAfter levels,
      String absence) {}

  /**
   * Manual prices that await a second person, and the others from the newest.
   *
   * @param appraised each pending one by its id, for those who can decide it
   * @param draft the price that the query gives, if it gives one
   */
  public record Manual(
      List<ManualPrice> pending,
      Map<String, Appraised> appraised,
      @Nullable Appraised draft,
      Paging<ManualPrice> decided) {}

  /** What a price would do, or why it cannot be a price. */
  public record Appraised(@Nullable PricePreview preview, String absence) {
    private static final int ROWS = 10;

    static Appraised of(Supplier<PricePreview> preview) {
      try {
        return new Appraised(preview.get(), "");
      } catch (Refusal refusal) {
        return new Appraised(null, Remedies.inConsole(refusal.getMessage()));
      }
    }

    /** The first published levels that would change, and the first that would come. */
    public List<SheetView> levels() {
      return Stream.ofNullable(preview)
          .flatMap(each -> Stream.of(each.effect().sheet(), each.comingSheet()))
          .map(sheet -> SheetView.of(sheet, ROWS))
          .filter(grid -> !grid.rows().isEmpty())
          .toList();
    }
  }

  private static final int PAGE = 50;

  private VendorPages() {}

  static void addTo(Routes routes) {
    routes.staffPage("/data/vendors", VendorPages::compare);
    routes.staffPage("/data/manual", VendorPages::manual);
    routes.form("/data/manual", "enter", VendorPages::enter);
    routes.form("/data/manual", "decide", VendorPages::decide);
  }

  private static void compare(Visit visit) {
    Fields query = visit.query();
    ShadowReport report = null;
    String absence = "";
    try {
      if (!query.text("vendor").isEmpty()) {
        report =
            visit
                .get(VendorComparison.class)
                .compare(
                    query.text("vendor"),
                    Scope.of(query.optional("series")),
                    query.date("from"),
                    query.date("to"));
      }
    } catch (Refusal refusal) {
      absence = Remedies.inConsole(refusal.getMessage());
    }
    Vendors vendors = visit.get(Vendors.class);
    visit.render(
        "vendors",
        new Compared(
            vendors.list(),
            vendors.orders(Scope.ALL),
            report,
            report == null ? null : BeforeAndAfter.of(visit, report.levels().stream(), null),
            absence));
  }

  private static void manual(Visit visit) {
    List<ManualPrice> all = visit.get(ManualPrices.class).list();
    List<ManualPrice> pending =
        all.stream().filter(each -> each.state() == ManualPrice.State.PENDING).toList();
    DataPreviews previews = visit.get(DataPreviews.class);
    Request request = Request.by(visit.actor());
    Map<String, Appraised> appraised = new HashMap<>();
    if (!Collections.disjoint(
        visit.actor().roles(), Set.of(Role.CALCULATION_AGENT, Role.ADMINISTRATOR))) {
      pending.forEach(
          price ->
              appraised.put(price.id(), Appraised.of(() -> previews.price(request, price.id()))));
    }
    Fields query = visit.query();
    visit.render(
        "manual",
        new Manual(
            pending,
            appraised,
            query.text("series").isEmpty()
                ? null
                : Appraised.of(
                    () ->
                        previews.price(
                            request,
                            query.required("series"),
                            query.requiredDate("date"),
                            query.requiredDecimal("value"))),
            visit.pageFromLast(
                all.stream().filter(each -> each.state() != ManualPrice.State.PENDING).toList(),
                PAGE)));
  }

  private static void enter(Visit visit) {
    Fields form = visit.form();
    ManualPrice price =
        visit
            .get(ManualPrices.class)
            .enter(
                visit.request(),
                form.required("series"),
                form.requiredDate("date"),
                form.requiredDecimal("value"),
                confirms(visit));
    visit.done(
        "/data/manual",
        List.of(price.describe() + ". It counts once a second person approves it."));
  }

  private static void decide(Visit visit) {
    ManualPrices prices = visit.get(ManualPrices.class);
    String id = visit.form().required("id");
    ManualPrice price =
        switch (visit.form().requiredChoice("decision", ManualPrice.State.class)) {
          case APPROVED -> prices.approve(visit.request(), id, confirms(visit));
          case REJECTED -> prices.reject(visit.request(), id);
          case PENDING -> throw Refusal.of("choose to approve or to reject");
        };
    visit.done(price.describe() + ".");
  }

  private static boolean confirms(Visit visit) {
    return visit.form().text("confirm-doubts").equals("true");
  }
}
