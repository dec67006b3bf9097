package dev.reckoner.domain.reconciliation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Least squares by forward selection: each turn takes in the term that explains the most of what is
 * left.
 */
final class FewestTerms {
  /** Rounding alone leaves at most about half of what is allowed. */
  private static final double CLOSE_ENOUGH = 0.5;

  /** The least squares may leave more on one day than the true numbers do. */
  private static final double WORTH_A_TRIAL = 2;

  private FewestTerms() {}

  /**
   * The multiple of each chosen term, by its place, that leaves only small misses. Empty if that
   * takes a term for each miss.
   *
   * @param terms what one unit of each takes away from each miss
   */
  static Optional<Map<Integer, Double>> fit(double[][] terms, double[] misses) {
    double[] left = misses.clone();
    double[] multiples = new double[terms.length];
    // Each term without what the chosen ones can do, and how it is made of the given terms.
    double[][] own = Arrays.stream(terms).map(double[]::clone).toArray(double[][]::new);
    double[][] makeUp = new double[terms.length][terms.length];
    Set<Integer> open = new TreeSet<>();
    for (int k = 0; k < terms.length; k++) {
      makeUp[k][k] = 1;
      open.add(k);
    }
    List<Integer> chosen = new ArrayList<>();
    while (largest(left) > CLOSE_ENOUGH && chosen.size() < misses.length - 1) {
      open.removeIf(k -> dot(own[k], own[k]) <= 1e-20 * dot(terms[k], terms[k]));
      if (open.isEmpty()) {
        break;
      }
      int best =
          Collections.max(
              open,
              Comparator.comparingDouble(
                  k -> Math.abs(dot(own[k], left)) / Math.sqrt(dot(own[k], own[k]))));
      open.remove(best);
      chosen.add(best);
      double size = dot(own[best], own[best]);
      double multiple = dot(own[best], left) / size;
      add(left, -multiple, own[best]);
      add(multiples, multiple, makeUp[best]);
      for (int k : open) {
        double shared = dot(own[best], own[k]) / size;
        add(own[k], -shared, own[best]);
        add(makeUp[k], -shared, makeUp[best]);
      }
    }
    return largest(left) <= WORTH_A_TRIAL
        ? Optional.of(chosen.stream().collect(Collectors.toMap(k -> k, k -> multiples[k])))
        : Optional.empty();
  }

  private static double largest(double[] numbers) {
    return Arrays.stream(numbers).map(Math::abs).max().orElse(0);
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  private static void add(double[] to, double multiple, double[] of) {
    for (int i = 0; i < to.length; i++) {
      to[i] += multiple * of[i];
    }
  }
}
