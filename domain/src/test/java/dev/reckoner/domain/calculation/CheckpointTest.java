package dev.reckoner.domain.calculation;

import static dev.reckoner.domain.calculation.Sketch.day;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.market.SeriesEntry;
import dev.reckoner.domain.methodology.Checkpoint;
import dev.reckoner.domain.methodology.Close;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A and B are both lead, and A is disrupted from Monday the 8th to the 10th. The basket stands at
 * 120 and is due to hold 0.6 of A, which rises by 10 a day; it holds 0.5. On the 9th a version
 * changes whether disruption is linked, which must not regroup the freeze.
 */
class CheckpointTest {
  private final Sketch sketch = new Sketch();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFreezeStaysGroupedAsItBegan(boolean linked) {
    Checkpoint checkpoint = Checkpoint.of(frozen(linked).close("I", 9));

    assertThat(checkpoint.linked()).isEqualTo(linked);
    assertThat(checkpoint.isIncomplete()).isFalse();
    assertThat(sketch.levels("I", 9, 12)).isEqualTo("125 130 135 141");
    assertThat(levelsAfter(checkpoint)).containsExactly(130.0, 135.0, 141.0);
  }

  @Test
  void oneOfStoredFormat1IsIncompleteOnlyIfItHasFreezes() {
    frozen(true);

    assertThat(withLinked(Checkpoint.of(sketch.close("I", 9)), null).isIncomplete()).isTrue();
    assertThat(Checkpoint.of(sketch.close("I", 5)).linked()).isNull();
    assertThat(Checkpoint.of(sketch.close("I", 5)).isIncomplete()).isFalse();
  }

  @Test
  void anIncompleteOneGoesOnUnderItsDaysDefinition() {
    Checkpoint old = withLinked(Checkpoint.of(frozen(true).close("I", 8)), null);

    assertThat(levelsAfter(old)).containsExactly(125.0, 130.0, 135.0, 141.0);
  }

  @Test
  void itIsOfACloseIfAllThatItSaysIsTrue() {
    Close close = frozen(true).close("I", 9);
    Checkpoint checkpoint = Checkpoint.of(close);

    assertThat(checkpoint.isOf(close)).isTrue();
    assertThat(withLinked(checkpoint, null).isOf(close)).isTrue();
    assertThat(withLinked(checkpoint, false).isOf(close)).isFalse();
    assertThat(checkpoint.isOf(sketch.close("I", 10))).isFalse();
    assertThat(withLinked(checkpoint, null).isOf(sketch.close("I", 10))).isFalse();
  }

  private Sketch frozen(boolean linked) {
    sketch.later(sketch.basket("I", "A 0.5 B 0.5").under(terms(linked)), 9).under(terms(!linked));
    return sketch
        .with(new SeriesEntry("A", "Lead", null), new SeriesEntry("B", "Lead", null))
        .series("A", "100*6 110 120 130 140")
        .series("B", "100*5 140*5")
        .limitUp("A", 8, 9, 10);
  }

  private List<Double> levelsAfter(Checkpoint checkpoint) {
    List<Double> levels = new ArrayList<>();
    new Recalculation(sketch.snapshot(), (id, date) -> Optional.of(checkpoint), day(12))
        .run(
            List.of("I"),
            id -> checkpoint.date().plusDays(1),
            track -> track.closes().forEach(close -> levels.add(close.level().doubleValue())));
    return levels;
  }

  private static DisruptionTerms terms(boolean linked) {
    return new DisruptionTerms(
        DisruptionTerms.Regime.FIVE_DAY, DisruptionTerms.Resumption.AT_CLOSE, linked);
  }

  private static Checkpoint withLinked(Checkpoint it, Boolean linked) {
    return new Checkpoint(
        it.date(),
        it.level(),
        it.holdings(),
        it.since(),
        it.phasing(),
        it.cash(),
        it.shares(),
        it.frozen(),
        linked);
  }
}
