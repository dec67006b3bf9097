package dev.reckoner.bootstrap.console;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.intake.Receipts;
import dev.reckoner.application.preview.DataPreviews;
import dev.reckoner.application.preview.Foreseen;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.governance.Role;
import dev.reckoner.domain.market.SuspectValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The files that came in, and the values that the checks held. */
public final class DataPages {
  /** Suspect values that await a decision, and those that have had one. */
  public record Held(List<HeldValues.Entry> waiting, Paging<HeldValues.Entry> decided) {}

  /** The latest files, and how many values are held. */
  public record Latest(List<Receipts.Listed> receipts, int held) {}

  /** What accepting some values would do. */
  public record Acceptance(
      HeldValues.Decided decided, Effect effect, SheetView levels, String reason) {}

  private static final int PAGE = 50;
  private static final int LATEST = 10;

  private DataPages() {}

  static void addTo(Routes routes) {
    routes.staffPage("/data", DataPages::latest);
    routes.staffPage("/data/held", DataPages::held);
    routes.form("/data/held", "decide", DataPages::decide);
    routes.form("/data/held", "preview", DataPages::preview);
    routes.staffPage("/data/files", DataPages::files);
    routes.staffPage(
        "/data/receipts/{id}",
        visit -> visit.render("receipt", visit.get(Receipts.class).get(visit.path().text("id"))));
  }

  private static void latest(Visit visit) {
    visit.render(
        "data",
        new Latest(
            visit.pageFromLast(visit.get(Receipts.class).list(null, null), LATEST).items(),
            visit.get(HeldValues.class).held().size()));
  }

  private static void files(Visit visit) {
    Fields query = visit.query();
    String words = query.text("q").toLowerCase(Locale.ROOT);
    visit.render(
        "files",
        visit.pageFromLast(
            visit.get(Receipts.class).list(query.date("from"), query.date("to")).stream()
                .filter(
                    each ->
                        (each.receipt().file() + " " + each.receipt().vendor())
                            .toLowerCase(Locale.ROOT)
                            .contains(words))
                .toList(),
            PAGE));
  }

  private static void held(Visit visit) {
    Map<Boolean, List<HeldValues.Entry>> waits =
        visit.get(HeldValues.class).list(HeldValues.Choice.ALL, true).stream()
            .collect(
                Collectors.partitioningBy(each -> each.value().state() == SuspectValue.State.HELD));
    visit.render(
        "held",
        new Held(
            requireNonNull(waits.get(true)),
            visit.pageFromLast(requireNonNull(waits.get(false)), PAGE)));
  }

  private static void decide(Visit visit) {
    HeldValues.Picking values = ticked(visit);
    SuspectValue.State decision = visit.form().requiredChoice("decision", SuspectValue.State.class);
    HeldValues.Decided decided =
        visit.get(HeldValues.class).decide(visit.request(), values, decision);
    visit.done(
        Figures.label(decision)
            + " "
            + Figures.count(decided.values().size(), "value", "values")
            + (decided.released().isEmpty()
                ? "."
                : ". The checks released " + decided.released().size() + " more."));
  }

  private static void preview(Visit visit) {
    Foreseen<HeldValues.Decided> foreseen =
        visit.get(DataPreviews.class).accept(visit.request(), ticked(visit));
    Effect effect = foreseen.effect();
    visit.render(
        "acceptance",
        new Acceptance(
            foreseen.outcome(),
            effect,
            SheetView.of(effect.sheet(), PAGE),
            visit.request().reason()));
  }

  /** A decision is on the figure that was shown: the vendor may have sent another since. */
  private static HeldValues.Picking ticked(Visit visit) {
    HeldValues values = visit.get(HeldValues.class);
    visit.actor().require("decide on held values", Role.CALCULATION_AGENT);
    Set<String> ticked = Set.copyOf(visit.form().all().getOrDefault("value", List.of()));
    List<SuspectValue> chosen =
        values.held().stream().filter(value -> ticked.contains(keyOf(value))).toList();
    if (ticked.isEmpty()) {
      throw Refusal.of("no value is ticked; tick those that the decision is on");
    }
    if (chosen.size() < ticked.size()) {
      throw Refusal.of(
          Refusal.Kind.CONFLICT,
          "a ticked value has been decided or replaced meanwhile; look at the list again");
    }
    return HeldValues.Picking.of(chosen);
  }

  public static String keyOf(SuspectValue value) {
    return value.key() + " " + value.value().toPlainString();
  }
}
