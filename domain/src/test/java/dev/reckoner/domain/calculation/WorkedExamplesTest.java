package dev.reckoner.domain.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.CoreSet;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Universe;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.number.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The manuals' own figures, through the steps that calculate every level. */
class WorkedExamplesTest {
  /** Each component's level on 13 and on 14 February 2014. Crude oil is first. */
  private static final double[][] FEBRUARY = {
    {95.78487979, 95.93920041},
    {78.32100822, 77.53524441},
    {54.74947032, 55.2706019},
    {53.17409458, 53.45023009},
    {252.5612478, 256.1551122},
    {282.004119, 283.2205904},
    {61.17344444, 61.32427717},
    {73.20467551, 73.34233003},
    {61.66413465, 61.77008677},
    {73.36365534, 72.69390287},
    {34.21197009, 34.66248326},
    {101.4369297, 102.3308844},
    {129.4407945, 130.5599713},
    {2.17508778, 2.14429259},
    {118.9170821, 118.5463929},
    {195.546219, 194.7378731},
    {252.8204972, 265.5302064},
    {366.1343752, 365.7959103},
    {32.33630372, 32.45878972}
  };

  private final Sketch sketch = new Sketch();

  @Test
  void perfectHedgingSizesFromTheDayBefore() {
    sketch
        .index(
            "I",
            new Terms.Basket(
                Weighting.Stated.fixed(Sketch.amounts("C 0.4")),
                Sketch.MONDAY,
                Terms.RebalanceType.PERFECT_HEDGING,
                1,
                List.of()))
        .from(5, "100");

    assertThat(sketch.series("C", "-*4 80 95").leaves("I", 8)).isEqualTo("C 0.5");
  }

  @Test
  void twoHoldingsEarnADaysMove() {
    Map<String, BigDecimal> weights =
        Map.of("A", weightOf(1.72, 32.48), "B", weightOf(1.48, 31.49));
    sketch
        .index(
            "I",
            new Terms.Basket(
                Weighting.Stated.fixed(weights),
                Sketch.MONDAY,
                Terms.RebalanceType.PERFECT_WEIGHT,
                1,
                List.of()))
        .from(1, "102.0564");
    sketch.series("A", "32.48 32.83").series("B", "31.49 31.21");

    assertThat(sketch.leaves("I", 1)).isEqualTo("A 1.72 B 1.48");
    assertThat(sketch.close("I", 2).level()).hasToString("102.24400000");
  }

  @Test
  void perfectWeightSizesFromTheRebalancingDate() {
    sketch.basket("I", "CL 0.25").from(1, "104.4749");

    Quantity units = sketch.series("CL", "88.3877").close("I", 1).holdings().get(0).units();

    assertThat(units.exact().setScale(4, RoundingMode.HALF_UP)).hasToString("0.2955");
  }

  @Test
  void theCappedCrudeOilIndexAndItsTotalReturn() {
    List<Universe.Commodity> commodities = new ArrayList<>();
    for (int i = 0; i < FEBRUARY.length; i++) {
      commodities.add(new Universe.Commodity("C" + i, null, "C" + i, null));
      sketch.series("C" + i, FEBRUARY[i][0] + " " + FEBRUARY[i][1]);
    }
    sketch.with(
        new Universe("all", commodities),
        new CoreSet(
            "all", Fact.ALWAYS, commodities.stream().map(Universe.Commodity::name).toList()));
    Weighting capped =
        new Weighting.Capped("all", Universe.Curve.F0, "C0", new BigDecimal("0.25"), List.of());
    sketch
        .index(
            "ER",
            new Terms.Basket(
                capped, Sketch.MONDAY, Terms.RebalanceType.PERFECT_WEIGHT, 1, List.of()))
        .from(1, "109.5583")
        .rounded("7 significant");
    sketch
        .index("TR", new Terms.TotalReturn("ER", "BILL"))
        .from(1, "128.344")
        .rounded("7 significant");
    sketch.series("BILL", "0.095");

    assertThat(sketch.leaves("ER", 1)).startsWith("C0 0.285949 C1 0.058285");
    assertThat(sketch.levels("ER", 2, 2)).isEqualTo("109.9791");
    assertThat(sketch.levels("TR", 2, 2)).isEqualTo("128.8373");
  }

  private static BigDecimal weightOf(double units, double price) {
    return BigDecimal.valueOf(units)
        .multiply(BigDecimal.valueOf(price))
        .divide(new BigDecimal("102.0564"), MathContext.DECIMAL128);
  }
}
