package dev.reckoner.domain.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.calendar.Schedule;
import dev.reckoner.domain.edition.Edition;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.market.Determination;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The second edition's corrections to what is frozen, each beside what the first edition gives. */
class FreezeCorrectionsTest {
  private final Sketch sketch = new Sketch();

  /**
   * P holds one unit of I, and so of A, which is frozen from Monday the 8th. It is due to hold two.
   * On the 10th A is determined at 110 for P alone, while I stays at 100.
   */
  @ParameterizedTest
  @CsvSource({"FIRST, , 100 100, A 1", "FIRST, true, 90 90, A 2", "SECOND, , 90 90, A 2"})
  void aDeterminationEndsAFreezeThoughTheComponentKeepsItsLevel(
      Edition edition, Boolean forOwnLeaves, String levels, String leaves) {
    sketch.index(
        "I",
        new Terms.Basket(
            Weighting.Stated.fixed(Sketch.amounts("A 1")),
            Schedule.parse("business day 1"),
            Terms.RebalanceType.PERFECT_WEIGHT,
            1,
            List.of()));
    sketch.index(
        "P",
        new Terms.Basket(
            new Weighting.Stated(
                Map.of(Fact.ALWAYS, Sketch.amounts("I 1"), Sketch.day(8), Sketch.amounts("I 2"))),
            Sketch.MONDAY,
            Terms.RebalanceType.PERFECT_WEIGHT,
            1,
            List.of()));
    sketch
        .under(edition)
        .series("A", "100*5 -*4 100")
        .with(
            new Determination(
                Determination.Kind.PRICE,
                "A",
                Sketch.day(10),
                new BigDecimal("110"),
                List.of("P"),
                "agent-1",
                "quotes",
                forOwnLeaves));

    // The disruption term is (1 - 2) * (110 - 100).
    assertThat(sketch.levels("P", 10, 11)).isEqualTo(levels);
    assertThat(sketch.leaves("P", 11)).isEqualTo(leaves);
    assertThat(sketch.levels("I", 10, 11)).isEqualTo("100 100");
  }

  /** One unit of A is frozen from Monday the 8th, and rises by 10 a day. B is flat. */
  @ParameterizedTest
  @CsvSource({"FIRST, 100 110", "SECOND, 110 120"})
  void anFxIndexKeepsAFrozenLeafsMoveOnTheDayThatItsUnderlyingChanges(
      Edition edition, String levels) {
    sketch.later(sketch.index("X", converting("A")).in("EUR"), 9, converting("B"));
    CheckpointTest.withEuros(sketch)
        .under(edition)
        .series("A", "100*6 110 120 130 140")
        .series("B", "100*10")
        .limitUp("A", 8, 9, 10, 11);

    assertThat(sketch.levels("X", 9, 10)).isEqualTo(levels);
  }

  private static Terms converting(String underlying) {
    return new Terms.FxConverted(underlying, "USD", Sketch.MONDAY, Sketch.MONDAY, List.of());
  }
}
