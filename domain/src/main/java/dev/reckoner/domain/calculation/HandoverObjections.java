package dev.reckoner.domain.calculation;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.methodology.Close;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Where the other agent's own levels show that the state from a replay is not theirs. */
public final class HandoverObjections {
  private static final int STEPS_TO_JUDGE = 20;

  private HandoverObjections() {}

  /**
   * Of a track that began at the index's first inherited level. Empty if nothing speaks against it.
   */
  public static List<Obstacle> of(Track track) {
    Close replayed = track.asReplayed();
    if (replayed == null || track.settledOn().isEmpty()) {
      return List.of();
    }
    List<Close> steps =
        track.closes().stream()
            .filter(close -> !close.date().isAfter(replayed.date()))
            .map(close -> close.date().equals(replayed.date()) ? replayed : close)
            .filter(close -> close.replaced().isPresent())
            .toList();
    List<Close> settled =
        steps.stream().filter(close -> close.date().isAfter(track.knownFrom())).toList();
    return wrongPair(track, settled)
        .map(List::of)
        .orElseGet(() -> missingPrices(track, steps, settled));
  }

  private static Optional<Obstacle> wrongPair(Track track, List<Close> settled) {
    long unlike =
        settled.stream()
            .filter(
                close -> {
                  BigDecimal before =
                      requireNonNull(track.onOrBefore(close.date().minusDays(1))).level();
                  BigDecimal move = close.level().subtract(before).abs();
                  return gap(close)
                          .subtract(rounding(close))
                          .multiply(BigDecimal.valueOf(2))
                          .compareTo(move)
                      > 0;
                })
            .count();
    if (settled.size() < STEPS_TO_JUDGE || 2 * unlike <= settled.size()) {
      return Optional.empty();
    }
    LocalDate first = track.index().inherited().all().firstKey();
    return Optional.of(
        new Obstacle(
            Obstacle.Kind.STOPPED,
            track.id(),
            first,
            "the levels that "
                + track.id()
                + " is to inherit ("
                + track.index().inherited().placeOf(first).orElseThrow().file().name()
                + ") seem to be another index's: on "
                + unlike
                + " of "
                + settled.size()
                + " days our step is off by more than half of their move; bring its own levels, or"
                + " correct its definition"));
  }

  /**
   * A price that we carried, though their level shows that they had one, on a day that our first
   * level rests on.
   */
  private static List<Obstacle> missingPrices(Track track, List<Close> steps, List<Close> settled) {
    Index index = track.index();
    LocalDate handover = requireNonNull(track.asReplayed()).date();
    Set<LocalDate> days = new HashSet<>(Set.of(handover));
    if (index.openingState().isEmpty()) {
      steps.stream()
          .map(Close::date)
          .filter(index::rebalancesOn)
          .max(Comparator.naturalOrder())
          .ifPresent(last -> days.addAll(List.of(index.calendar().previous(last), last)));
    }
    // Some agents' levels are always a little off ours.
    BigDecimal usual =
        settled.stream()
            .map(HandoverObjections::gap)
            .sorted()
            .skip(settled.size() / 4)
            .findFirst()
            .filter(any -> settled.size() > 3)
            .orElse(BigDecimal.ZERO);
    return steps.stream()
        .filter(close -> days.contains(close.date()))
        .filter(
            close -> gap(close).compareTo(rounding(close).add(usual.multiply(BigDecimal.TEN))) > 0)
        .flatMap(
            close ->
                Remark.on(close).stream()
                    .filter(remark -> remark.flag() == Flag.CARRIED_PRICE)
                    .map(
                        remark ->
                            new Obstacle(
                                Obstacle.Kind.LATE,
                                remark.subject(),
                                close.date(),
                                remark.subject()
                                    + " has no price for "
                                    + close.date()
                                    + ", on which the handover of "
                                    + index.id()
                                    + " rests, and the other agent's level shows that they had one;"
                                    + " load it")))
        .toList();
  }

  private static BigDecimal gap(Close close) {
    return close.level().subtract(close.replaced().orElseThrow().exact()).abs();
  }

  /** A unit of their last digit for the day, and one for the day before. */
  private static BigDecimal rounding(Close close) {
    return close.level().ulp().add(close.level().ulp());
  }
}
