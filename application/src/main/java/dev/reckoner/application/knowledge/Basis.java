package dev.reckoner.application.knowledge;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.cores.Families;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.calculation.Recalculation;
import dev.reckoner.domain.calculation.Snapshot;
import dev.reckoner.domain.calculation.Track;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.Hold;
import dev.reckoner.domain.edition.Edition;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.IndexGraph;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Market;
import dev.reckoner.domain.market.VendorOrders;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each index sees as of a commit: every input, less what an undecided or declined case keeps
 * from it. As of any commit of the cycle, recalculating on this basis gives the published levels.
 */
public final class Basis implements Snapshot {
  /** An index's own rules, and its market for each run of days, by the last of them. */
  private record Sight(
      Rulebook rules,
      NavigableMap<LocalDate, Supplier<Market>> markets,
      Map<LocalDate, BigDecimal> pinned) {}

  private final View view;
  private final Rulebooks rulebooks;
  private final List<Hold> holds;
  private final List<Fact> proposed;
  private final Rulebook current;
  private final Map<String, Sight> held = new ConcurrentHashMap<>();
  private final Set<String> underHold = new HashSet<>();
  private final Map<List<Hold>, Rulebook> books = new ConcurrentHashMap<>();
  private final Map<List<Object>, Market> markets = new ConcurrentHashMap<>();
  private final CheckpointBook checkpoints;
  private final LocalDate pricesFrom;
  private final Map<String, List<Recorded<Values>>> values;
  private final Market market;

  private Basis(
      View view,
      Rulebooks rulebooks,
      List<Hold> holds,
      List<Fact> proposed,
      LocalDate from,
      @Nullable Basis sibling) {
    this.view = view;
    this.rulebooks = rulebooks;
    this.holds = holds;
    this.proposed = proposed;
    holds.forEach(hold -> underHold.addAll(hold.through().keySet()));
    current = rulebook(List.of());
    checkpoints =
        sibling != null && proposed.isEmpty()
            ? sibling.checkpoints
            : new CheckpointBook(view, id -> rules(id).index(id).startDate());
    pricesFrom = sibling != null ? sibling.pricesFrom : checkpoints.reach(from);
    values = sibling != null ? sibling.values : Values.from(view, Set.of(), pricesFrom);
    market = market(current, List.of());
  }

  /** Quickest for closes from a date on; earlier ones can be had all the same. */
  public static Basis of(View view, Rulebooks rulebooks, LocalDate from) {
    return new Basis(view, rulebooks, holdsOf(Cases.of(view)), List.of(), from, null);
  }

  /** The same inputs under the holds of other cases. */
  public Basis under(Collection<ErrorCase> cases) {
    return new Basis(view, rulebooks, holdsOf(cases), proposed, pricesFrom, this);
  }

  /** The same inputs under one more hold. */
  public Basis alsoUnder(Hold hold) {
    return new Basis(
        view,
        rulebooks,
        Stream.concat(holds.stream(), Stream.of(hold)).toList(),
        proposed,
        pricesFrom,
        this);
  }

  /** For a preview: as if some more rules or market facts were on record. */
  public Basis supposing(List<? extends Fact> facts) {
    return new Basis(view, rulebooks, holds, List.copyOf(facts), pricesFrom, this);
  }

  private static List<Hold> holdsOf(Collection<ErrorCase> cases) {
    return cases.stream().flatMap(each -> each.holding().stream()).toList();
  }

  /** Every rule on record. */
  public Rulebook rules() {
    return current;
  }

  @Override
  public Rulebook rules(String index) {
    return underHold.contains(index) ? sight(index).rules() : current;
  }

  public Index index(String id) {
    return rules(id).index(id);
  }

  public CheckpointBook checkpoints() {
    return checkpoints;
  }

  /** The indices as each is really built, which a held correction of a definition can change. */
  public IndexGraph graph() {
    return holds.stream().allMatch(hold -> hold.rules().isEmpty())
        ? current.graph()
        : IndexGraph.of(
            current.ids().stream()
                .collect(Collectors.toMap(id -> id, id -> rules(id).graph().componentsOf(id))));
  }

  @Override
  public Market market(String index, LocalDate date) {
    return underHold.contains(index)
        ? requireNonNull(sight(index).markets().ceilingEntry(date)).getValue().get()
        : market;
  }

  @Override
  public Edition edition(String index) {
    return rules(index).adopted();
  }

  @Override
  public Map<LocalDate, BigDecimal> pinnedLevels(String index) {
    return underHold.contains(index) ? sight(index).pinned() : Map.of();
  }

  /**
   * Recalculates some indices, and those that they are built on, up to a date.
   *
   * @param from for each index, the first date whose close is wanted
   * @param reading called for each track, after those of its components and perhaps on another
   *     thread
   */
  public <T> Map<String, T> replay(
      Collection<String> ids,
      Function<String, LocalDate> from,
      LocalDate to,
      BiFunction<Recalculation, Track, T> reading) {
    Map<String, T> results = new LinkedHashMap<>();
    Families.each(
        graph().families(ids),
        family -> {
          Map<String, T> own = new LinkedHashMap<>();
          Recalculation recalculation = new Recalculation(this, checkpoints, to);
          recalculation.run(
              family, from, track -> own.put(track.id(), reading.apply(recalculation, track)));
          return own;
        },
        results::putAll);
    return results;
  }

  private Sight sight(String index) {
    Sight known = held.get(index);
    return known != null ? known : held.computeIfAbsent(index, this::look);
  }

  private Sight look(String index) {
    List<Hold> own = holds.stream().filter(hold -> hold.through().containsKey(index)).toList();
    Rulebook rules = rulebook(own.stream().filter(hold -> !hold.rules().isEmpty()).toList());
    NavigableMap<LocalDate, Supplier<Market>> runs = new TreeMap<>();
    Map<LocalDate, BigDecimal> pinned = new HashMap<>();
    for (LocalDate last :
        Stream.concat(own.stream().map(hold -> through(hold, index)), Stream.of(LocalDate.MAX))
            .toList()) {
      AtomicReference<@Nullable Market> lazy = new AtomicReference<>();
      runs.put(
          last,
          () ->
              requireNonNull(
                  lazy.updateAndGet(
                      known ->
                          known != null
                              ? known
                              : market(
                                  rules,
                                  own.stream()
                                      .filter(hold -> !through(hold, index).isBefore(last))
                                      .toList()))));
    }
    own.stream()
        .filter(Hold::pinsLevels)
        .forEach(
            hold ->
                Levels.of(view.asOf(hold.upToCommit()), index, hold.from(), through(hold, index))
                    .forEach((date, level) -> pinned.put(date, level.value())));
    return new Sight(rules, runs, pinned);
  }

  private static LocalDate through(Hold hold, String index) {
    return requireNonNull(hold.through().get(index));
  }

  private Rulebook rulebook(List<Hold> hiding) {
    List<Rule> more =
        proposed.stream().filter(Rule.class::isInstance).map(Rule.class::cast).toList();
    return books.computeIfAbsent(
        hiding,
        key ->
            more.isEmpty()
                ? rulebooks.of(view, hiding)
                : rulebooks.of(view, hiding).with(more, Map.of()));
  }

  private Market market(Rulebook rules, List<Hold> hiding) {
    return markets.computeIfAbsent(
        List.of(rules, hiding),
        key -> {
          LongPredicate seen = commit -> hiding.stream().noneMatch(hold -> hold.hides(commit));
          Map<String, Fact> facts = new LinkedHashMap<>();
          Facts.standing(view, Facts.MARKET, known -> seen.test(known.commit()))
              .forEach((identity, known) -> facts.put(identity, known.fact()));
          proposed.stream()
              .filter(fact -> !(fact instanceof Rule))
              .forEach(fact -> facts.put(Facts.identity(fact), fact));
          return new Market(
              new RecordedPrices(view, pricesFrom, values, seen, VendorOrders.of(facts.values())),
              facts.values(),
              rules.seriesTable(),
              rules.calendars(),
              rules.adopted());
        });
  }
}
