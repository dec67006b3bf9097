package dev.reckoner.domain.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.market.ContractDates;
import dev.reckoner.domain.market.Obstacle;
import java.time.YearMonth;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The index rolls from February's contract into March's, half on 3 January and half on the 4th. */
class FuturesTest {
  private final Sketch sketch = new Sketch();

  @Test
  void sharesAreOfContractsAndNotOfValue() {
    rolling().series("CLG2024", "50 55 40 44").series("CLH2024", "- - 60 66 33");

    assertThat(sketch.levels("F", 1, 5)).isEqualTo("100 110 80 88 44");
    assertThat(sketch.leaves("F", 3)).isEqualTo("CLG2024 0.8 CLH2024 0.8");
  }

  @Test
  void aDisruptedRollCatchesUpAtTheNextUndisruptedClose() {
    rolling()
        .series("CLG2024", "50 50 50 55 60")
        .series("CLH2024", "- - 50 50 40 44")
        .limitUp("CLH2024", 3, 4);

    assertThat(sketch.leaves("F", 4)).isEqualTo("CLG2024 2");
    assertThat(sketch.levels("F", 4, 8)).isEqualTo("110 120 132");
  }

  @Test
  void aContractIsMissingOnceItsRootHasALaterPrice() {
    rolling().series("CLG2024", "50");
    assertThat(sketch.track("F", 2).obstacles())
        .extracting(Obstacle::kind)
        .containsExactly(Obstacle.Kind.LATE);

    assertThat(sketch.series("CLZ2024", "- - 70").flags("F", 2))
        .isEqualTo("disrupted carried-price");
  }

  @Test
  void anExceptionReplacesOneMonthsContract() {
    sketch.futures("F", "CL", 3, 2, Map.of(YearMonth.of(2024, 2), "CLM2024"));
    sketch.series("CLG2024", "50*4").series("CLM2024", "25*30").series("CLJ2024", "20*30");

    assertThat(sketch.leaves("F", 31)).isEqualTo("CLM2024 4");
    assertThat(sketch.leaves("F", 37)).isEqualTo("CLJ2024 5");
  }

  @Test
  void aNegativePriceCountsWhileTheLevelStaysAboveZero() {
    rolling().series("CLG2024", "50 50 50 -10").series("CLH2024", "- - 50 30 36");

    assertThat(sketch.levels("F", 4, 5)).isEqualTo("20 24");
  }

  @Test
  void aNegativePriceOfItsOnlyContractStopsIt() {
    rolling().series("CLG2024", "50 -10");

    assertThat(sketch.track("F", 2).obstacles())
        .singleElement()
        .satisfies(why -> assertThat(why.message()).contains("F stops on 2024-01-02", "-20"));
  }

  @Test
  void underTheLongstopRegimeARollIsNotDeferredPastExpiry() {
    sketch.futures("F", "CL", 3, 2, Map.of()).under(Sketch.LONGSTOP);
    sketch
        .series("CLG2024", "50*5")
        .series("CLH2024", "25*5")
        .limitUp("CL", 3, 4, 5)
        .with(new ContractDates("CLG2024", Sketch.day(8), null));

    assertThat(sketch.leaves("F", 4)).isEqualTo("CLG2024 2");
    assertThat(sketch.leaves("F", 5)).isEqualTo("CLH2024 4");
  }

  private Sketch rolling() {
    sketch.futures("F", "CL", 3, 2, Map.of());
    return sketch;
  }
}
