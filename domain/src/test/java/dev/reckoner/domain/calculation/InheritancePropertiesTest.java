package dev.reckoner.domain.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.index.InheritedLevels;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Market;
import dev.reckoner.domain.methodology.Close;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InheritancePropertiesTest {
  private static final LocalDate END = Sketch.day(RandomWorld.LAST_DAY);
  private static final int WORLDS = Integer.getInteger("worlds", 60);

  /**
   * The replay begins in the middle of the history, with gaps, freezes and new versions all about.
   */
  @Test
  void aHandoverIsRefusedOrGoesOnExactlyAsTheOtherAgentWould() {
    int takenOver = 0;
    List<String> wrong = new ArrayList<>();
    // In the last two, an FX index's cash was once taken as known too early.
    for (int seed :
        IntStream.concat(IntStream.rangeClosed(1, WORLDS), IntStream.of(406, 1399)).toArray()) {
      Random random = new Random(seed);
      Snapshot whole = new RandomWorld(seed, true).sketch.snapshot();
      List<String> ids = List.copyOf(whole.rules("").ids());
      Map<String, Track> theirs = Recalculation.backTest(whole, ids, END);
      LocalDate handover = Sketch.day(35 + random.nextInt(25));
      Snapshot inheriting = inheriting(whole, theirs, Sketch.day(3 + random.nextInt(25)), handover);

      for (Track ours : Recalculation.backTest(inheriting, ids, END).values()) {
        takenOver += ours.blockedOn() == null ? 1 : 0;
        for (Close close : ours.closes()) {
          if (close.level().compareTo(theirs.get(ours.id()).on(close.date()).orElseThrow().level())
              != 0) {
            wrong.add(
                "seed "
                    + seed
                    + ": "
                    + ours.id()
                    + " on "
                    + close.date()
                    + ", replayed from "
                    + ours.replayedFrom()
                    + " to "
                    + handover);
            break;
          }
        }
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(takenOver).as("indices that were taken over").isGreaterThan(2 * WORLDS);
  }

  private static Snapshot inheriting(
      Snapshot whole, Map<String, Track> theirs, LocalDate first, LocalDate handover) {
    return new Snapshot() {
      @Override
      public Rulebook rules(String index) {
        return whole.rules(index);
      }

      @Override
      public Market market(String index, LocalDate date) {
        return whole.market(index, date);
      }

      @Override
      public InheritedLevels inherited(String index) {
        return InheritedLevels.of(
            theirs.get(index).closes().stream()
                .filter(close -> !close.date().isBefore(first) && !close.date().isAfter(handover))
                .collect(Collectors.toMap(Close::date, Close::level)));
      }
    };
  }
}
