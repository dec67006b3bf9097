package dev.reckoner.domain.calculation;

import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.calendar.Schedule;
import dev.reckoner.domain.edition.Edition;
import dev.reckoner.domain.explain.Explanation;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.Manual;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.DisruptionEvent;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Market;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Origin;
import dev.reckoner.domain.methodology.Close;
import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small world to calculate by hand. It begins on Monday 1 January 2024, its calendar WEEK has no
 * holidays, and a day is named by its number in the year.
 */
final class Sketch {
  /** A definition in the making. */
  static final class Plan {
    private final String id;
    private final Terms terms;
    private LocalDate effectiveFrom = Fact.ALWAYS;
    private LocalDate liveDate;
    private String calendar = "WEEK";
    private String currency = "USD";
    private int start = 1;
    private String level = "100";
    private String rounding = "8 decimals";
    private DisruptionTerms disruption = DisruptionTerms.DEFAULT;

    private Plan(String id, Terms terms) {
      this.id = id;
      this.terms = terms;
    }

    Plan on(String other) {
      calendar = other;
      return this;
    }

    Plan in(String other) {
      currency = other;
      return this;
    }

    Plan from(int day, String startLevel) {
      start = day;
      level = startLevel;
      return this;
    }

    Plan rounded(String other) {
      rounding = other;
      return this;
    }

    Plan under(DisruptionTerms other) {
      disruption = other;
      return this;
    }

    Plan live(int day) {
      liveDate = day(day);
      return this;
    }

    Definition definition() {
      return new Definition(
          id,
          effectiveFrom,
          id,
          Manual.COMPOSITE,
          calendar,
          currency,
          day(start),
          new BigDecimal(level),
          Rounding.parse(rounding),
          liveDate,
          disruption,
          terms);
    }
  }

  static final Schedule MONDAY = Schedule.parse("monday");
  static final DisruptionTerms LONGSTOP =
      new DisruptionTerms(
          DisruptionTerms.Regime.LONGSTOP, DisruptionTerms.Resumption.AT_CLOSE, true);
  private static final Origin ORIGIN = new Origin("prices.csv", "", "vendor", 0, Instant.EPOCH);

  private final List<Plan> plans = new ArrayList<>();
  private final List<Fact> facts = new ArrayList<>();
  private final Map<String, List<Observation>> values = new HashMap<>();
  private final Map<LocalDate, BigDecimal> pinned = new HashMap<>();
  private Edition edition = Edition.NEWEST;

  Sketch() {
    calendar("WEEK");
  }

  static LocalDate day(int number) {
    return LocalDate.of(2023, 12, 31).plusDays(number);
  }

  /** From "A 0.5 B 0.5". */
  static Map<String, BigDecimal> amounts(String text) {
    String[] words = text.split(" ", -1);
    Map<String, BigDecimal> amounts = new TreeMap<>();
    for (int i = 0; i < words.length; i += 2) {
      amounts.put(words[i], new BigDecimal(words[i + 1]));
    }
    return amounts;
  }

  Plan index(String id, Terms terms) {
    Plan plan = new Plan(id, terms);
    plans.add(plan);
    return plan;
  }

  /** A version from a day on, like an earlier one but for its terms, and with no live date. */
  Plan later(Plan earlier, int day, Terms terms) {
    Plan plan =
        index(earlier.id, terms)
            .on(earlier.calendar)
            .in(earlier.currency)
            .from(earlier.start, earlier.level)
            .rounded(earlier.rounding)
            .under(earlier.disruption);
    plan.effectiveFrom = day(day);
    return plan;
  }

  Plan later(Plan earlier, int day) {
    return later(earlier, day, earlier.terms);
  }

  /** Rebalances each Monday, at that day's levels. */
  Plan basket(String id, String weights) {
    return index(
        id,
        new Terms.Basket(
            Weighting.Stated.fixed(amounts(weights)),
            MONDAY,
            Terms.RebalanceType.PERFECT_WEIGHT,
            1,
            List.of()));
  }

  /** Holds next month's contract as each month begins. */
  Plan futures(
      String id, String root, int rollStart, int rollDays, Map<YearMonth, String> exceptions) {
    return index(
        id,
        new Terms.Futures(
            root,
            List.of("G", "H", "J", "K", "M", "N", "Q", "U", "V", "X", "Z", "F+"),
            0,
            rollStart,
            rollDays,
            exceptions));
  }

  Sketch calendar(String id, int... closed) {
    facts.add(new CalendarDefinition(id, List.of(), List.of()));
    Arrays.stream(closed).forEach(day -> facts.add(new CalendarException(id, day(day), false)));
    return this;
  }

  Sketch under(Edition other) {
    edition = other;
    return this;
  }

  /** Every index keeps this level on a day, as under a hold of stored format 1. */
  Sketch pin(int day, String level) {
    pinned.put(day(day), new BigDecimal(level));
    return this;
  }

  Sketch with(Fact... more) {
    facts.addAll(List.of(more));
    return this;
  }

  Sketch event(String subject, DisruptionEvent.Kind kind, int... days) {
    Arrays.stream(days).forEach(day -> facts.add(new DisruptionEvent(day(day), subject, kind)));
    return this;
  }

  Sketch limitUp(String subject, int... days) {
    return event(subject, DisruptionEvent.Kind.LIMIT_PRICE, days);
  }

  Sketch determine(
      Determination.Kind kind, String subject, int day, String value, String... indices) {
    return with(
        new Determination(
            kind,
            subject,
            day(day),
            value == null ? null : new BigDecimal(value),
            List.of(indices),
            "agent-1",
            "quotes"));
  }

  Sketch value(String series, LocalDate date, BigDecimal value) {
    values
        .computeIfAbsent(series, id -> new ArrayList<>())
        .add(new Observation(date, value, ORIGIN, 1));
    return this;
  }

  /** A value for each weekday from the first: "100*3" is three of them, and "-" is none. */
  Sketch series(String id, String text) {
    LocalDate date = day(1);
    for (String word : text.split(" ", -1)) {
      String[] parts = (word + "*1").split("\\*", -1);
      for (int i = 0; i < Integer.parseInt(parts[1]); i++) {
        if (!parts[0].equals("-")) {
          value(id, date, new BigDecimal(parts[0]));
        }
        date = date.plusDays(date.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
      }
    }
    return this;
  }

  Rulebook rules() {
    return Rulebook.of(stated());
  }

  /** The rules, unchecked. */
  List<Rule> stated() {
    return Stream.<Rule>concat(
            facts.stream().filter(Rule.class::isInstance).map(Rule.class::cast),
            plans.stream().map(Plan::definition))
        .toList();
  }

  Snapshot snapshot() {
    return snapshot(rules());
  }

  Snapshot snapshot(Rulebook rules) {
    Snapshot plain =
        Snapshot.of(
            rules,
            values,
            facts.stream().filter(fact -> !(fact instanceof Rule)).toList(),
            edition);
    return new Snapshot() {
      @Override
      public Rulebook rules(String index) {
        return rules;
      }

      @Override
      public Market market(String index, LocalDate date) {
        return plain.market(index, date);
      }

      @Override
      public Map<LocalDate, BigDecimal> pinnedLevels(String index) {
        return pinned;
      }
    };
  }

  Track track(String id, int to) {
    return Recalculation.backTest(snapshot(), List.of(id), day(to)).get(id);
  }

  Close close(String id, int day) {
    return track(id, day).on(day(day)).orElseThrow();
  }

  Explanation explain(String id, int day) {
    return atClose(id, day, (run, track) -> run.explain(track, day(day)).orElseThrow());
  }

  /** The targets for a coming day, were they sized from a close. */
  List<Close.Holding> proForma(String id, int day, int rebalancing) {
    return atClose(id, day, (run, track) -> run.proForma(track, track.last(), day(rebalancing)));
  }

  private <T> T atClose(String id, int day, BiFunction<Recalculation, Track, T> question) {
    Recalculation run = new Recalculation(snapshot(), Recalculation.Checkpoints.NONE, day(day));
    List<T> answers = new ArrayList<>();
    run.run(
        rules().graph().withComponents(List.of(id)),
        each -> Fact.ALWAYS,
        track -> {
          if (track.id().equals(id)) {
            answers.add(question.apply(run, track));
          }
        });
    return answers.get(0);
  }

  /** As "100 101.5", without trailing zeros. */
  String levels(String id, int from, int to) {
    return track(id, to).closes().stream()
        .filter(close -> !close.date().isBefore(day(from)))
        .map(close -> close.level().stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }

  String flags(String id, int day) {
    return Flag.words(close(id, day).flags());
  }

  /** The units of each leaf that is held at a close, as "A 0.5 B 0.5". */
  String leaves(String id, int day) {
    return close(id, day).lookThrough().stream()
        .filter(leaf -> leaf.units().signum() != 0)
        .map(
            leaf ->
                leaf.id()
                    + " "
                    + leaf.units()
                        .exact()
                        .setScale(6, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString())
        .collect(Collectors.joining(" "));
  }
}
