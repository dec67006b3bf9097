package dev.reckoner.domain.number;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Given numbers whose estimates are at hand. Each is fetched only for an exact result. */
public final class QuantityVector {
  private final IntFunction<Quantity> numbers;
  private final double[][] columns;
  private final int row;

  /**
   * The i-th number's double is {@code columns[i][row]}, and is as near as {@link
   * java.math.BigDecimal#doubleValue} gives. The columns must not change.
   */
  public QuantityVector(IntFunction<Quantity> numbers, double[][] columns, int row) {
    this.numbers = numbers;
    this.columns = columns;
    this.row = row;
  }

  public static QuantityVector of(Quantity... numbers) {
    double[][] columns = new double[numbers.length][];
    Arrays.setAll(columns, i -> new double[] {numbers[i].nearest()});
    return new QuantityVector(i -> numbers[i], columns, 0);
  }

  /** One of the numbers, which is not fetched until its exact value is asked for. */
  public Quantity get(int i) {
    return Quantity.in(this, i);
  }

  Quantity fetch(int i) {
    return numbers.apply(i);
  }

  double nearest(int i) {
    return columns[i][row];
  }
}
