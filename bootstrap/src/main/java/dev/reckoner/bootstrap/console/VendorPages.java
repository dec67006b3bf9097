package dev.reckoner.bootstrap.console;

import dev.reckoner.application.vendor.ManualPrices;
import dev.reckoner.application.vendor.ShadowReport;
import dev.reckoner.application.vendor.VendorComparison;
import dev.reckoner.application.vendor.Vendors;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.vendor.ManualPrice;
import dev.reckoner.domain.vendor.Scope;
import java.util.List;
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

  /** Manual prices that await a second person, and the others from the newest. */
  public record Manual(List<ManualPrice> pending, Paging<ManualPrice> decided) {}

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
    visit.render(
        "manual",
        new Manual(
            all.stream().filter(each -> each.state() == ManualPrice.State.PENDING).toList(),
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
                form.requiredDecimal("value"));
    visit.done(price.describe() + ". It counts once a second person approves it.");
  }

  private static void decide(Visit visit) {
    ManualPrices prices = visit.get(ManualPrices.class);
    String id = visit.form().required("id");
    ManualPrice price =
        switch (visit.form().requiredChoice("decision", ManualPrice.State.class)) {
          case APPROVED -> prices.approve(visit.request(), id);
          case REJECTED -> prices.reject(visit.request(), id);
          case PENDING -> throw Refusal.of("choose to approve or to reject");
        };
    visit.done(price.describe() + ".");
  }
}
