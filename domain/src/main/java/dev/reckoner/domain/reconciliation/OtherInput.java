package dev.reckoner.domain.reconciliation;

import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.market.Series;
import dev.reckoner.domain.methodology.Close;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries another value of one series on one day. */
final class OtherInput {
  /** Of the indices that break on the day, and of those that do not, so many refute most series. */
  private static final int WITNESSES = 3;

  private static final int TURNS = 6;
  private static final int MOST_DECIMALS = 14;

  /** The value that fits best, and the range in which every day that can agree does. */
  private record Fit(double best, double least, double most) {}

  private final Lead lead;
  private final String series;
  private final LocalDate date;
  private final Series.Point ours;

  private OtherInput(Lead lead, String series, LocalDate date, Series.Point ours) {
    this.lead = lead;
    this.series = series;
    this.date = date;
    this.ours = ours;
  }

  static void tryOn(Lead lead) {
    // What is bought under perfect hedging is sized from a price two closes before it earns.
    Span recent = new Span(lead.index.calendar().previous(lead.eve), lead.day);
    Map<String, Set<LocalDate>> days = new TreeMap<>();
    List<Close> closes = lead.closes().stream().filter(close -> recent.has(close.date())).toList();
    closes.stream()
        .flatMap(close -> close.holdings().stream())
        .map(holding -> holding.quote().id())
        .filter(id -> !lead.rules().defines(id))
        .forEach(id -> days.put(id, new TreeSet<>(List.of(recent.from(), lead.eve, lead.day))));
    for (Index suspect : lead.suspects) {
      for (String id : suspect.otherSeries()) {
        Set<LocalDate> own = days.computeIfAbsent(id, key -> new TreeSet<>());
        Stream.of(recent.from(), lead.eve, lead.day.minusDays(1), lead.day)
            .forEach(
                day ->
                    lead.market().latestValue(id, day).ifPresent(point -> own.add(point.date())));
      }
    }
    days.forEach(
        (id, dates) ->
            dates.forEach(
                date ->
                    lead.market()
                        .latestValue(id, date)
                        .ifPresent(point -> new OtherInput(lead, id, date, point).solve())));
  }

  private void solve() {
    double rough = mendTheDay();
    if (Double.isNaN(rough)) {
      return;
    }
    List<String> exposed = lead.trials.exposedTo(lead.readersOf(series));
    List<String> witnesses = witnesses(exposed);
    if (witnesses.size() < exposed.size()) {
      Attempt early = lead.weigh(change(shortest(fit(rough, witnesses))), witnesses);
      if (early.makesBreaks()) {
        lead.attempts.add(early);
        return;
      }
    }
    Fit fit = fit(rough, exposed);
    BigDecimal value = shortest(fit);
    // A component that rounds its level moves in jumps, and then only the very price will do.
    if (!lead.attempt(change(value)).isProof() && lead.suspects.size() > 1) {
      lead.attempt(change(rounded(fit.best(), ours.value().scale())));
    }
  }

  /** By the secant method. NaN if the day does not depend on this value. */
  private double mendTheDay() {
    double before = ours.value().doubleValue();
    double missBefore = lead.steps().miss(lead.steps().find(lead.day));
    double value = before + nudge(before);
    for (int turn = 0; ; turn++) {
      double miss = lead.missUnder(change(BigDecimal.valueOf(value)));
      double next = value - miss * (value - before) / (miss - missBefore);
      if ((turn > 0 && Math.abs(miss) < 0.01) || turn == TURNS || !Double.isFinite(next)) {
        return turn > 0
                && (Math.abs(miss) <= 1 || lead.suspects.size() > 1)
                && Double.isFinite(miss)
            ? value
            : Double.NaN;
      }
      before = value;
      missBefore = miss;
      value = next;
    }
  }

  private List<String> witnesses(List<String> exposed) {
    Map<Boolean, List<String>> breaking =
        exposed.stream()
            .collect(
                Collectors.partitioningBy(
                    id -> {
                      Steps steps = lead.trials.baseline.stepsOf(id);
                      int i = steps.find(lead.day);
                      return i >= 0 && steps.breaks(i);
                    }));
    return Stream.concat(
            Stream.of(lead.index.id()),
            breaking.values().stream().flatMap(some -> some.stream().limit(WITNESSES)))
        .distinct()
        .toList();
  }

  /**
   * Least squares over the days that move with the value, but for those that break for another
   * reason.
   */
  private Fit fit(double rough, List<String> indices) {
    Change near = change(BigDecimal.valueOf(rough));
    Span span = lead.trials.reach(near, indices);
    double nudge = nudge(rough);
    Map<String, Steps> here = lead.trials.run(near, indices, span);
    Map<String, Steps> there =
        lead.trials.run(change(BigDecimal.valueOf(rough + nudge)), indices, span);
    List<Fit> days = new ArrayList<>();
    double doubt = Double.POSITIVE_INFINITY;
    for (String id : indices) {
      Steps one = here.getOrDefault(id, new Steps());
      Steps other = there.getOrDefault(id, new Steps());
      for (int i = 0; one.size() == other.size() && i < one.size(); i++) {
        double slope = (other.miss(i) - one.miss(i)) / nudge;
        if (Math.abs(slope * nudge) > 1e-4) {
          double best = rough - one.miss(i) / slope;
          days.add(new Fit(best, best - 1 / Math.abs(slope), best + 1 / Math.abs(slope)));
          doubt =
              id.equals(lead.index.id()) && one.date(i).equals(lead.day)
                  ? 1 / Math.abs(slope)
                  : doubt;
        }
      }
    }
    double shift = 0;
    double weights = 0;
    double least = rough - doubt;
    double most = rough + doubt;
    for (Fit day : days) {
      if (day.least() <= rough + doubt && day.most() >= rough - doubt) {
        double weight = Math.pow(day.most() - day.least(), -2);
        shift += weight * (day.best() - rough);
        weights += weight;
        least = Math.max(least, day.least());
        most = Math.min(most, day.most());
      }
    }
    double best = rough + shift / weights;
    return !Double.isFinite(best)
        ? new Fit(rough, rough, rough)
        : new Fit(
            least < most && (best < least || best > most) ? (least + most) / 2 : best, least, most);
  }

  /** With as many decimals as ours, or the fewest more that fit. */
  private BigDecimal shortest(Fit fit) {
    for (int decimals = Math.max(0, ours.value().scale()); ; decimals++) {
      BigDecimal value = rounded(fit.best(), decimals);
      double off = value.doubleValue() - fit.best();
      boolean fits =
          fit.least() < fit.most()
              ? 2 * off >= fit.least() - fit.best() && 2 * off <= fit.most() - fit.best()
              : Math.abs(off) <= 1e-10 * Math.abs(fit.best());
      if (fits || decimals >= MOST_DECIMALS) {
        return value;
      }
    }
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  private static double nudge(double value) {
    return Math.max(Math.abs(value) / 100, 0.001);
  }

  private Change change(BigDecimal value) {
    String stale =
        lead.market()
            .latestValue(series, date.minusDays(1))
            .filter(point -> point.value().compareTo(value) == 0)
            .map(point -> ", its value of " + point.date())
            .orElse("");
    return new Change(
        Cause.INPUT,
        series,
        1,
        new Span(date, date),
        lead.readersOf(series),
        List.of(),
        (market, rules) -> market.supposing(series, date, value),
        "They seem to have "
            + series
            + " on "
            + date
            + " at "
            + value.toPlainString()
            + stale
            + ", where we have "
            + (ours.date().equals(date) ? ours.value().toPlainString() : "none")
            + ".",
        date + "," + series + "," + value.toPlainString());
  }
}
