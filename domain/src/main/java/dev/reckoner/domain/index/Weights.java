package dev.reckoner.domain.index;

import dev.reckoner.domain.number.Quantity;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A basket's weights for a rebalancing date, in order of component. None is zero. */
public record Weights(List<String> components, List<Quantity> weights) {
  static Weights of(Map<String, Quantity> weights) {
    Map<String, Quantity> sorted = new TreeMap<>(weights);
    sorted.values().removeIf(weight -> weight.signum() == 0);
    return new Weights(List.copyOf(sorted.keySet()), List.copyOf(sorted.values()));
  }
}
