package dev.reckoner.application.preview;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.cycle.Cycle;
import dev.reckoner.application.intake.Appraisal;
import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.intake.Intake;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.intake.Withdrawals;
import dev.reckoner.application.knowledge.Basis;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.LatestLevels;
import dev.reckoner.application.knowledge.Readers;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.application.vendor.ManualPrices;
import dev.reckoner.application.vendor.Vendors;
import dev.reckoner.domain.calculation.Track;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.SuspectValue;
import dev.reckoner.domain.methodology.Close;
import dev.reckoner.domain.publication.PublicationTime;
import dev.reckoner.domain.vendor.ManualPrice;
import dev.reckoner.domain.vendor.Scope;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Does each act on a scratch copy of the ledger, so that its preview cannot differ from it. */
public final class DataPreviews {
  /** A rate first bears on the level after its date. */
  private static final int COMING_DAYS = 2;

  private final Ledger ledger;
  private final Cycle cycle;
  private final Intake intake;
  private final HeldValues held;
  private final Withdrawals withdrawals;
  private final ManualPrices prices;
  private final Vendors vendors;

  public DataPreviews(
      Ledger ledger,
      Cycle cycle,
      Intake intake,
      HeldValues held,
      Withdrawals withdrawals,
      ManualPrices prices,
      Vendors vendors) {
    this.ledger = ledger;
    this.cycle = cycle;
    this.intake = intake;
    this.held = held;
    this.withdrawals = withdrawals;
    this.prices = prices;
    this.vendors = vendors;
  }

  public LoadPreview load(Request request, List<SourceFile> files, ReadOptions options) {
    Foreseen<Intake.Findings> foreseen = foresee(request, intake.loading(request, files, options));
    return LoadPreview.of(
        foreseen.outcome(),
        vendors.list(request).stream().map(Vendors.Vendor::name).toList(),
        foreseen.effect());
  }

  public Foreseen<HeldValues.Decided> accept(Request request, HeldValues.Picking values) {
    return foresee(request, held.deciding(request, values, SuspectValue.State.ACCEPTED));
  }

  public Foreseen<Observation> withdraw(
      Request request, String series, LocalDate date, @Nullable String vendor) {
    return foresee(request, withdrawals.withdrawing(request, series, date, vendor));
  }

  public Foreseen<Withdrawals.Standing> retract(
      Request request, String subject, @Nullable LocalDate date, @Nullable String kind) {
    return foresee(request, withdrawals.retracting(request, subject, date, kind));
  }

  /** For the person who is to enter a price. */
  public PricePreview price(Request request, String series, LocalDate date, BigDecimal value) {
    Function<Draft, Appraisal> act = prices.supposing(request, series, date, value);
    Foreseen<Appraisal> foreseen = foresee(request, act);
    Ledger scratch = ledger.scratch();
    scratch.write(request, "preview", act);
    return new PricePreview(
        foreseen.outcome(), foreseen.effect(), coming(scratch, Scope.of(series).name(), date));
  }

  /** For the person who is to approve one. */
  public PricePreview price(Request request, String id) {
    ManualPrice price = prices.pending(request, id);
    return price(request, price.series(), price.date(), price.value());
  }

  private <T> Foreseen<T> foresee(Request request, Function<Draft, T> act) {
    List<T> outcome = new ArrayList<>();
    Effect effect = cycle.foresee(request, draft -> outcome.add(act.apply(draft)));
    return new Foreseen<>(outcome.get(0), effect);
  }

  private static List<PricePreview.ComingLevel> coming(
      Ledger after, String series, LocalDate date) {
    View view = after.view();
    Rulebooks rulebooks = new Rulebooks();
    Rulebook rules = rulebooks.of(view);
    LatestLevels published = new LatestLevels(view);
    Map<String, LocalDate> from = new TreeMap<>();
    for (String id :
        rules.graph().withDependants(new Readers(rules, Facts.market(view)).of(series))) {
      if (!published.of(id).isEmpty()) {
        from.put(id, Collections.max(List.of(date, published.of(id).lastKey().plusDays(1))));
      }
    }
    if (from.isEmpty()) {
      return List.of();
    }
    LocalDate first = Collections.min(from.values());
    Map<String, List<PricePreview.ComingLevel>> levels =
        Basis.of(view, rulebooks, first)
            .replay(
                from.keySet(),
                id -> first,
                PublicationTime.dayOf(after.now()),
                (recalculation, track) ->
                    coming(track, from.getOrDefault(track.id(), LocalDate.MAX)));
    return from.keySet().stream().flatMap(id -> requireNonNull(levels.get(id)).stream()).toList();
  }

  private static List<PricePreview.ComingLevel> coming(Track track, LocalDate from) {
    List<PricePreview.ComingLevel> levels = new ArrayList<>();
    for (Close close : track.closes()) {
      if (!close.date().isBefore(from) && levels.size() < COMING_DAYS) {
        levels.add(
            new PricePreview.ComingLevel(
                track.id(),
                close.date(),
                requireNonNull(track.onOrBefore(close.date().minusDays(1))).level(),
                close.level()));
      }
    }
    return levels;
  }
}
