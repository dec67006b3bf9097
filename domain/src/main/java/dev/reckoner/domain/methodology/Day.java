package dev.reckoner.domain.methodology;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.disruption.Deferral;
import dev.reckoner.domain.disruption.DeferralDeadlines;
import dev.reckoner.domain.disruption.Need;
import dev.reckoner.domain.explain.Trace;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Blocked;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.market.Market;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.market.Settlement;
import dev.reckoner.domain.number.Quantity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One index's view of one of its business days. */
public final class Day {
  final Index index;
  final Definition definition;
  final LocalDate date;
  final Rulebook rules;
  final Market market;
  final Trace trace;
  private final Components components;

  private final @Nullable BigDecimal pinned;
  private @Nullable DeferralDeadlines deadlines;
  private int flags;
  private @Nullable BigDecimal inherited;
  private @Nullable Quantity replaced;

  /**
   * A pinned level stands in place of the formula's: it was published, and its correction was not
   * made.
   */
  public Day(
      Index index,
      LocalDate date,
      Rulebook rules,
      Market market,
      Components components,
      @Nullable BigDecimal pinned,
      Trace trace) {
    this.index = index;
    this.definition = index.definitionOn(date);
    this.date = date;
    this.rules = rules;
    this.market = market;
    this.components = components;
    this.pinned = pinned;
    this.trace = trace;
  }

  /** Calculates the day's close. There is no previous close on the start date. */
  public Close close(@Nullable Close previous) {
    Intervention.Suspension suspension = index.suspensionOn(date);
    if (suspension != null) {
      throw new Blocked(
          Obstacle.Kind.SUSPENDED,
          index.id(),
          date,
          index.id()
              + " is suspended from "
              + suspension.date()
              + " ("
              + suspension.cause()
              + "); resume it when the event is over");
    }
    return Step.of(this).close(previous);
  }

  /** This day, with another agent's level in place of the formula's result. */
  public Day inheriting(BigDecimal level) {
    inherited = level;
    return this;
  }

  /**
   * Whether all that it would have at the close has a value of this very day, so that a replay can
   * begin.
   */
  public boolean hasInputs() {
    for (String id : Step.of(this).inputs()) {
      if (rules.defines(id) ? !isReplayed(id) : !market.hasValue(id, date)) {
        return false;
      }
    }
    return true;
  }

  private boolean isReplayed(String component) {
    try {
      return components.find(component, date) instanceof Close close && !close.isOnlyKept();
    } catch (Blocked waits) {
      return false;
    }
  }

  /** The close of an inherited level that is only kept: nothing is known of what the index had. */
  public Close kept() {
    BigDecimal level = requireNonNull(inherited);
    trace.level("the inherited level", Quantity.of(level));
    return new Close(
        this, level, Position.quoted(List.of(), Map.of(), this), Deferral.NONE, Memory.UNKNOWN);
  }

  /** What the index would hold after a coming rebalancing date, sized from this day's close. */
  public List<Close.Holding> proForma(Close close, LocalDate rebalancingDate) {
    return Step.of(this).proForma(close, rebalancingDate);
  }

  Quote quote(String id) {
    return quoteOn(id, date);
  }

  /** A component at the previous close: the very price that was used there, if it was held. */
  Quote quoteAt(Close previous, String id) {
    return quoteAt(previous.position, previous.date(), id);
  }

  private Quote quoteAt(Position position, LocalDate day, String id) {
    Quote used = position.find(id);
    return used != null ? used : quoteOn(id, day);
  }

  private Quote quoteOn(String id, LocalDate day) {
    Quote calculated = components.find(id, day);
    if (calculated == null) {
      return market.settlement(id, day, index);
    }
    if (inherited != null && calculated instanceof Close below && below.isOnlyKept()) {
      throw new Blocked(
          Obstacle.Kind.NO_DATA,
          id,
          day,
          "the inputs of " + id + " have no value for " + day + "; load them");
    }
    return calculated instanceof Close close && !close.date().equals(day)
        ? ClosedComponent.of(close, day, market, index)
        : calculated;
  }

  Leaf requote(Leaf leaf) {
    Quote quote = quote(leaf.id());
    return new Leaf(
        quote,
        leaf.commodity(),
        leaf.units(),
        quote.leaves().stream()
            .map(Leaf::disruption)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null));
  }

  /** The price of a quote that the formula cannot do without. */
  Quantity price(Quote quote) {
    Quantity price = quote.price();
    if (price == null) {
      throw quote instanceof Settlement
          ? new Blocked(
              Obstacle.Kind.NO_DATA,
              quote.id(),
              date,
              quote.id()
                  + " has no value early enough for "
                  + index.id()
                  + " on "
                  + date
                  + "; load its history, or start the index later")
          : stop("its component " + quote.id() + " has not started", "start the index later");
    }
    return price;
  }

  /** A price to divide by. */
  Quantity sizingPrice(Quote quote) {
    Quantity price = price(quote);
    if (price.signum() == 0) {
      throw stop(
          "a holding of " + quote.id() + " would be sized from a price of zero",
          "correct the price, or have the committee substitute the component");
    }
    return price;
  }

  /** The same for a component on today or an earlier day, whose position is given. */
  Quantity sizingPrice(String id, LocalDate day, Position position, String role) {
    if (trace.on()) {
      trace.input(role, quoteAt(position, day, id));
    }
    Quantity price = position.price(id);
    // Its quote tells why it has no usable price, or has one that the position lacks.
    return price != null && price.signum() != 0 ? price : sizingPrice(quoteAt(position, day, id));
  }

  Blocked stop(String why, String remedy) {
    return new Blocked(
        Obstacle.Kind.STOPPED,
        index.id(),
        date,
        index.id() + " stops on " + date + ": " + why + "; " + remedy);
  }

  /** The disruption term, and the freezes at today's close. */
  Deferral.Outcome defer(@Nullable Close previous, Position today, boolean trades) {
    return defer(previous, close -> close.position.leaves(), today, trades);
  }

  /** The function gives the leaves of the scheduled holdings that earn today's move. */
  Deferral.Outcome defer(
      @Nullable Close previous,
      Function<Close, List<Leaf>> unfrozen,
      Position today,
      boolean trades) {
    Deferral before = previous == null ? Deferral.NONE : previous.deferral;
    if (before.isEmpty() && !Flag.DISRUPTED.in(today.flags())) {
      return Deferral.Outcome.UNDISTURBED;
    }
    Deferral.Outcome outcome =
        before.advance(
            previous == null
                ? List.of()
                : before.withFrozen(
                    unfrozen.apply(previous),
                    (leaf, since) -> determined(leaf, since, previous.date())),
            before.withFrozen(today.leaves(), (leaf, since) -> determined(leaf, since, date)),
            this::requote,
            trades,
            deadlines());
    raise(outcome.flags());
    return outcome;
  }

  /**
   * A frozen leaf at the price determined for this index during its freeze. The component that
   * holds the leaf may be official already, and have carried another.
   */
  Leaf determined(Leaf leaf, LocalDate since, LocalDate day) {
    Settlement own = market.determined(leaf.id(), day, index);
    Determination determination = own == null ? null : own.determination();
    if (own == null
        || determination == null
        || !determination.date().isAfter(since)
        || !determination.overridesComponents(market.edition())) {
      return leaf;
    }
    // An index as a leaf has a level of its own the next day, so nothing is carried over it.
    boolean stands =
        leaf.quote() instanceof Settlement below
            ? determination.equals(below.determination())
            : !determination.date().equals(day);
    if (stands) {
      return leaf;
    }
    if (day.equals(date)) {
      raise(Flag.DETERMINED_PRICE.bit());
      trace.input("price", own);
    }
    return new Leaf(own, leaf.commodity(), leaf.units(), own.disruption());
  }

  DeferralDeadlines deadlines() {
    if (deadlines == null) {
      deadlines = new DeferralDeadlines(index, date, market, trace);
    }
    return deadlines;
  }

  void raise(int more) {
    flags |= more;
  }

  int flags() {
    return flags;
  }

  List<Need> needs() {
    return deadlines == null ? List.of() : deadlines.needs();
  }

  @Nullable Quantity replaced() {
    return replaced;
  }

  BigDecimal startLevel() {
    return inherited != null
        ? inherited
        : level("the start level", Quantity.of(definition.startLevel()));
  }

  /** Rounds the formula's result to the level that is published. */
  BigDecimal level(String formula, Quantity unrounded) {
    trace.level(formula, unrounded);
    BigDecimal level = definition.rounding().apply(unrounded);
    List<Intervention.LevelAdjustment> adjustments =
        index.actsOn(date, Intervention.LevelAdjustment.class);
    if (!adjustments.isEmpty()) {
      Intervention.LevelAdjustment adjustment = adjustments.get(0);
      level = definition.rounding().apply(adjustment.level());
      raise(Flag.ADJUSTED.bit());
      trace.fact(adjustment);
      trace.note(() -> "The committee set this level, in place of the formula's result.");
    }
    if (inherited != null) {
      replaced = adjustments.isEmpty() ? unrounded : Quantity.of(level);
      return inherited;
    }
    if (pinned != null) {
      trace.note(
          () ->
              "The level stands as it was published: its recalculation differs, and was not"
                  + " applied.");
      return pinned;
    }
    if (level.signum() <= 0) {
      throw stop(
          "its level would be " + level.toPlainString(),
          "correct the inputs, or have the committee adjust the level or discontinue the index");
    }
    return level;
  }
}
