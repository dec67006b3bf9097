package dev.reckoner.domain.index;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.number.Quantity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Where a basket's weights come from. */
public sealed interface Weighting {
  /**
   * Stated weights. Each set holds for rebalancing dates from its own date until the next set's.
   */
  record Stated(Map<LocalDate, Map<String, BigDecimal>> from) implements Weighting {
    public Stated {
      Map<LocalDate, Map<String, BigDecimal>> sorted = new TreeMap<>();
      from.forEach(
          (date, weights) -> sorted.put(date, Collections.unmodifiableMap(new TreeMap<>(weights))));
      from = Collections.unmodifiableMap(sorted);
    }

    public static Stated fixed(Map<String, BigDecimal> weights) {
      return new Stated(Map.of(Fact.ALWAYS, weights));
    }
  }

  /** A rule over a universe's core set. */
  sealed interface OverCoreSet extends Weighting {
    String universe();

    Map<String, Quantity> weights(Universe commodities, List<Universe.Commodity> core);
  }

  /**
   * The capped manual's section 1: a target, nothing else from its group, and the rest in equal
   * parts.
   */
  record Capped(
      String universe,
      Universe.Curve curve,
      @Nullable String target,
      BigDecimal targetWeight,
      List<String> excludedGroups)
      implements OverCoreSet {
    public Capped {
      excludedGroups = List.copyOf(excludedGroups);
    }

    @Override
    public Map<String, Quantity> weights(Universe commodities, List<Universe.Commodity> core) {
      List<String> excluded = excludedGroups.stream().map(commodities::group).toList();
      List<Universe.Commodity> eligible =
          core.stream().filter(c -> c.group() == null || !excluded.contains(c.group())).toList();
      return target == null
          ? equalParts(Quantity.ONE, eligible, curve)
          : around(commodities.commodity(target), curve, targetWeight, eligible, curve);
    }
  }

  /**
   * The heavy manual's 2.4.1: a target on its curve, and the other sectors' front months in equal
   * parts.
   */
  record Heavy(String universe, Universe.Curve curve, String target, BigDecimal targetWeight)
      implements OverCoreSet {
    @Override
    public Map<String, Quantity> weights(Universe commodities, List<Universe.Commodity> core) {
      return around(commodities.commodity(target), curve, targetWeight, core, Universe.Curve.F0);
    }
  }

  /** The heavy manual's 2.4.2: the front months of all sectors but one, in equal parts. */
  record ExSector(String universe, String sector) implements OverCoreSet {
    @Override
    public Map<String, Quantity> weights(Universe commodities, List<Universe.Commodity> core) {
      String excluded = commodities.group(sector);
      return equalParts(
          Quantity.ONE,
          core.stream().filter(c -> !excluded.equals(c.group())).toList(),
          Universe.Curve.F0);
    }
  }

  private static Map<String, Quantity> around(
      Universe.Commodity target,
      Universe.Curve targetCurve,
      BigDecimal targetWeight,
      List<Universe.Commodity> core,
      Universe.Curve curve) {
    List<Universe.Commodity> others =
        core.stream()
            .filter(
                c ->
                    !c.name().equals(target.name())
                        && (c.group() == null || !c.group().equals(target.group())))
            .toList();
    Map<String, Quantity> weights =
        equalParts(Quantity.ONE.minus(Quantity.of(targetWeight)), others, curve);
    weights.put(target.component(targetCurve), Quantity.of(targetWeight));
    return weights;
  }

  private static Map<String, Quantity> equalParts(
      Quantity whole, List<Universe.Commodity> among, Universe.Curve curve) {
    if (among.isEmpty()) {
      throw Refusal.of(
          "no core commodity is left to take the remaining weight; widen the core set or exclude"
              + " less");
    }
    Quantity part = whole.dividedBy(Quantity.of(among.size())).carried();
    Map<String, Quantity> weights = new TreeMap<>();
    among.forEach(commodity -> weights.put(commodity.component(curve), part));
    return weights;
  }
}
