package dev.reckoner.domain.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.edition.Edition;
import dev.reckoner.domain.explain.Explanation;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.methodology.Checkpoint;
import dev.reckoner.domain.methodology.Close;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class RecalculationPropertiesTest {
  private static final LocalDate END = Sketch.day(RandomWorld.LAST_DAY);

  @Property(tries = 40, seed = "1")
  void dayByDayThroughCheckpointsEqualsOneBatch(@ForAll long seed) {
    Snapshot snapshot = new RandomWorld(seed, true).sketch.snapshot();
    List<String> ids = ordered(snapshot);
    Map<String, Track> batch = Recalculation.backTest(snapshot, ids, END);
    Map<String, NavigableMap<LocalDate, Checkpoint>> stored = new HashMap<>();
    ids.forEach(id -> stored.put(id, new TreeMap<>()));

    for (LocalDate date : Sketch.day(1).datesUntil(END.plusDays(1)).toList()) {
      new Recalculation(
              snapshot,
              (id, day) ->
                  Optional.ofNullable(stored.get(id).floorEntry(day)).map(Map.Entry::getValue),
              date)
          .run(
              ids,
              id -> date,
              track -> {
                assertThat(track.on(date).map(RecalculationPropertiesTest::state))
                    .as("%s on %s", track.id(), date)
                    .isEqualTo(
                        batch.get(track.id()).on(date).map(RecalculationPropertiesTest::state));
                track
                    .on(date)
                    .ifPresent(close -> stored.get(track.id()).put(date, Checkpoint.of(close)));
              });
    }
    assertThat(batch.values()).allSatisfy(track -> assertThat(track.obstacles()).isEmpty());
  }

  @Property(tries = 60, seed = "5")
  void eachIndexRestartedFromItsOwnCheckpointGivesTheSameCloses(@ForAll long seed) {
    Sketch sketch = new RandomWorld(seed, true).sketch;
    Random random = new Random(seed);
    for (Edition edition : Edition.values()) {
      Snapshot snapshot = sketch.under(edition).snapshot();
      List<String> ids = ordered(snapshot);
      Map<String, Track> batch = Recalculation.backTest(snapshot, ids, END);
      assertThat(batch.values()).allSatisfy(track -> assertThat(track.obstacles()).isEmpty());

      for (int restart = 0; restart < 4; restart++) {
        LocalDate from = Sketch.day(2 + random.nextInt(RandomWorld.LAST_DAY - 2));
        Recalculation.Checkpoints upToTwoDaysBack =
            (id, latest) ->
                Optional.ofNullable(batch.get(id).onOrBefore(latest.minusDays(random.nextInt(3))))
                    .map(Checkpoint::of);
        // A market of its own, so that nothing that the batch has cached can help.
        new Recalculation(sketch.snapshot(), upToTwoDaysBack, END)
            .run(ids, id -> from, track -> assertGoesOnAs(batch.get(track.id()), track, edition));
      }
    }
  }

  private static void assertGoesOnAs(Track whole, Track restarted, Edition edition) {
    LocalDate since = restarted.resumed() == null ? Fact.ALWAYS : restarted.resumed().date();
    List<Close> expected =
        whole.closes().stream().filter(close -> close.date().isAfter(since)).toList();
    assertThat(restarted.obstacles()).isEmpty();
    assertThat(restarted.closes()).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      assertThat(state(restarted.closes().get(i)))
          .as("%s restarted from %s under %s", whole.id(), since, edition)
          .isEqualTo(state(expected.get(i)));
    }
  }

  @Property(tries = 60, seed = "2")
  void unitsTimesPriceMovesExplainEachExcessReturnMove(@ForAll long seed) {
    RandomWorld world = new RandomWorld(seed, false);
    Snapshot snapshot = world.sketch.snapshot();
    Map<String, Track> tracks = Recalculation.backTest(snapshot, ordered(snapshot), END);

    for (Track track : tracks.values()) {
      assertThat(track.obstacles()).isEmpty();
      for (int i = 1; i < track.closes().size(); i++) {
        Close before = track.closes().get(i - 1);
        Close now = track.closes().get(i);
        BigDecimal unexplained = now.level().subtract(before.level());
        for (Leaf leaf : before.lookThrough()) {
          NavigableMap<LocalDate, BigDecimal> prices = world.prices.get(leaf.id());
          unexplained =
              unexplained.subtract(
                  leaf.units()
                      .exact()
                      .multiply(
                          prices
                              .floorEntry(now.date())
                              .getValue()
                              .subtract(prices.floorEntry(before.date()).getValue())));
        }
        assertThat(unexplained.abs().doubleValue())
            .as("%s on %s", track.id(), now.date())
            .isLessThanOrEqualTo(roundingOf(before) * 1.000001);
      }
    }
  }

  @Property(tries = 15, seed = "3")
  void everyTermOfAnExplanationCanBeWorkedOutAndGivesTheLevel(@ForAll long seed) {
    Snapshot snapshot = new RandomWorld(seed, true).sketch.snapshot();
    Recalculation recalculation = new Recalculation(snapshot, Recalculation.Checkpoints.NONE, END);

    recalculation.run(
        ordered(snapshot),
        id -> Fact.ALWAYS,
        track -> {
          for (Close close : track.closes()) {
            Explanation explanation = recalculation.explain(track, close.date()).orElseThrow();
            for (Explanation.Term term : explanation.terms()) {
              BigDecimal worked = PocketCalculator.evaluate(term.arithmetic());
              assertThat(worked.subtract(new BigDecimal(term.value())).abs())
                  .as("%s of %s", term, track.id())
                  .isLessThan(new BigDecimal("1e-28"));
              if (term.name().equals("level")) {
                assertThat(
                        worked
                            .round(new MathContext(26))
                            .setScale(close.level().scale(), RoundingMode.HALF_UP))
                    .isEqualTo(close.level());
              }
            }
            assertThat(explanation.terms())
                .extracting(Explanation.Term::name)
                .containsOnlyOnce("level");
            assertThat(explanation.level()).isEqualTo(close.level().toPlainString());
          }
        });
  }

  @Property(tries = 120, seed = "4")
  void inStagesThatForgetEqualsOneBatchAlsoWhereTheDataEnds(@ForAll long seed) {
    Snapshot snapshot = new RandomWorld(seed, true).sketch.snapshot();
    List<String> ids = ordered(snapshot);
    LocalDate pastTheData = END.plusDays(20);
    Map<String, List<List<Object>>> states = new HashMap<>();

    Map<String, Track> ended =
        new Recalculation(snapshot, Recalculation.Checkpoints.NONE, pastTheData)
            .stream(
                ids,
                index -> {
                  states.put(index.id(), new ArrayList<>());
                  return close -> states.get(index.id()).add(state(close));
                },
                1 + Math.floorMod(seed, 4));

    Map<String, Track> batch = Recalculation.backTest(snapshot, ids, pastTheData);
    for (Track whole : batch.values()) {
      assertThat(states.get(whole.id()))
          .as(whole.id())
          .isEqualTo(whole.closes().stream().map(RecalculationPropertiesTest::state).toList());
      assertThat(ended.get(whole.id()).blockedOn()).isEqualTo(whole.blockedOn());
      assertThat(ended.get(whole.id()).obstacles()).isEqualTo(whole.obstacles());
      assertThat(ended.get(whole.id()).closes()).isEmpty();
    }
    assertThat(batch.values()).anyMatch(track -> track.blockedOn() != null);
  }

  /** Half a unit of the eighth decimal, and as much for each unit of an index held below. */
  private static double roundingOf(Close close) {
    return 0.5e-8
        + close.holdings().stream()
            .mapToDouble(
                held ->
                    held.quote() instanceof Close below
                        ? held.units().exact().abs().doubleValue() * roundingOf(below)
                        : 0)
            .sum();
  }

  private static List<Object> state(Close close) {
    return List.of(Checkpoint.of(close), close.flags(), close.needs());
  }

  private static List<String> ordered(Snapshot snapshot) {
    Rulebook rules = snapshot.rules("I0");
    return rules.graph().withComponents(rules.ids());
  }
}
