package dev.reckoner.domain.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 4000, shrinking = ShrinkingMode.OFF)
class QuantityPropertiesTest {
  @Property(seed = "1")
  void theEstimateIsWithinItsBoundOfTheExactValue(@ForAll long seed) {
    Quantity quantity = formula(new Random(seed), 4);

    assertThat(quantity.signum()).isEqualTo(quantity.exact().signum());
    // An infinite bound claims nothing, and sends the rounding down the exact path.
    if (Double.isFinite(quantity.error)) {
      assertThat(new BigDecimal(quantity.estimate).subtract(quantity.exact()).abs())
          .isLessThanOrEqualTo(new BigDecimal(quantity.error));
    }
  }

  @Property(seed = "2")
  void theFastPathRoundsAsTheExactOneDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Quantity quantity = formula(random, 3);
    Rounding rounding =
        new Rounding(
            1 + random.nextInt(15),
            random.nextBoolean() ? Rounding.Unit.DECIMALS : Rounding.Unit.SIGNIFICANT);

    assertThat(rounding.apply(quantity)).isEqualTo(rounding.apply(quantity.exact()));
  }

  @Property(seed = "3")
  void aResultOnOrBesideATieGoesTheRightWay(@ForAll long seed) {
    Random random = new Random(seed);
    boolean decimals = random.nextBoolean();
    BigDecimal below =
        decimals
            ? BigDecimal.valueOf(random.nextLong(1_000_000_000_000L), 8)
            : BigDecimal.valueOf(random.nextInt(1_000_000, 9_999_999), random.nextInt(9));
    int side = random.nextInt(3) - 1;
    BigDecimal wanted =
        below
            .add(BigDecimal.valueOf(5, below.scale() + 1))
            .add(BigDecimal.valueOf(side, below.scale() + 1 + random.nextInt(12)));
    Quantity gain = formula(random, 2);

    Quantity level = Quantity.of(wanted.subtract(gain.exact())).plus(gain);

    assertThat(Rounding.parse(decimals ? "8 decimals" : "7 significant").apply(level))
        .isEqualTo(side < 0 ? below : below.add(below.ulp()));
  }

  private static Quantity formula(Random random, int depth) {
    if (depth == 0) {
      return Quantity.of(
          BigDecimal.valueOf(
              random.nextLong(-100_000_000L, 1_000_000_000L), 5 + random.nextInt(6)));
    }
    Quantity one = formula(random, depth - 1);
    Quantity other = formula(random, random.nextInt(depth));
    return switch (random.nextInt(10)) {
      case 0 -> one.plus(other);
      case 1 -> one.minus(other);
      case 2 -> one.times(other).carried();
      case 3, 4 -> other.exact().signum() == 0 ? one : one.dividedBy(other);
      // Cancellation, which is where a double loses its digits.
      case 5 -> one.minus(Quantity.of(one.exact().round(new MathContext(1 + random.nextInt(20)))));
      case 6 ->
          one.times(
              Quantity.of(BigDecimal.valueOf(random.nextInt(400_000, 2_200_000), 6))
                  .power(1 + random.nextInt(12), 91));
      // As long as a holding that is read from a checkpoint.
      case 7 -> Quantity.of(new BigDecimal(new BigInteger(112, random), 20 + random.nextInt(20)));

      case 8 -> QuantityVector.of(one, other).get(random.nextInt(2));
      default ->
          Quantity.sumOfMoves(
              new Quantity[] {one, other},
              QuantityVector.of(other, formula(random, 0)),
              QuantityVector.of(formula(random, 0), one));
    };
  }
}
