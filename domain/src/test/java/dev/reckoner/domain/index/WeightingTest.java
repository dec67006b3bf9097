package dev.reckoner.domain.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WeightingTest {
  private static final BigDecimal QUARTER = new BigDecimal("0.25");
  private static final Universe UNIVERSE =
      new Universe(
          "u",
          List.of(
              new Universe.Commodity("Crude", "Oil", "CL0", "CL3"),
              new Universe.Commodity("Gasoil", "Oil", "QS0", "QS3"),
              new Universe.Commodity("Corn", "Grains", "C0", "C3"),
              new Universe.Commodity("Gold", null, "GC0", "GC3"),
              new Universe.Commodity("Zinc", null, "LX0", "LX3"),
              new Universe.Commodity("Oats", "Grains", "O0", null)));

  @Test
  void aCappedTargetShutsOutItsGroupAndNeedNotBeCore() {
    assertThat(
            weights(
                new Weighting.Capped("u", Universe.Curve.F3, "gasoil", QUARTER, List.of()),
                "Crude",
                "Gold",
                "Zinc"))
        .isEqualTo("GC3=0.375 LX3=0.375 QS3=0.25");
  }

  @Test
  void commoditiesWithoutAGroupDoNotShutEachOtherOut() {
    assertThat(
            weights(
                new Weighting.Capped("u", Universe.Curve.F0, "Gold", QUARTER, List.of()),
                "Gold",
                "Zinc"))
        .isEqualTo("GC0=0.25 LX0=0.75");
  }

  @Test
  void anExcludedGroupLeavesEqualPartsToTheRest() {
    assertThat(
            weights(
                new Weighting.Capped("u", Universe.Curve.F0, null, BigDecimal.ZERO, List.of("oil")),
                "Crude",
                "Corn",
                "Gold"))
        .isEqualTo("C0=0.5 GC0=0.5");
  }

  @Test
  void onlyAHeavyTargetLeavesTheFrontMonth() {
    assertThat(
            weights(
                new Weighting.Heavy("u", Universe.Curve.F3, "Corn", QUARTER),
                "Crude",
                "Gasoil",
                "Corn",
                "Oats"))
        .isEqualTo("C3=0.25 CL0=0.375 QS0=0.375");
  }

  @Test
  void weightsFollowTheCoreSet() {
    Weighting.ExSector rule = new Weighting.ExSector("u", "Grains");
    assertThat(weights(rule, "Crude", "Corn")).isEqualTo("CL0=1");
    assertThat(weights(rule, "Crude", "Corn", "Gold")).isEqualTo("CL0=0.5 GC0=0.5");
  }

  @Test
  void refusesARuleThatCannotBeMet() {
    assertThatThrownBy(() -> weights(new Weighting.ExSector("u", "Oil"), "Crude"))
        .hasMessageContaining("no core commodity is left");
    assertThatThrownBy(() -> weights(new Weighting.ExSector("u", "Softs"), "Crude"))
        .hasMessageContaining("no group or sector 'Softs'");
    assertThatThrownBy(
            () -> weights(new Weighting.Heavy("u", Universe.Curve.F3, "Oats", QUARTER), "Crude"))
        .hasMessageContaining("Oats has no F3");
    assertThatThrownBy(
            () -> weights(new Weighting.Heavy("u", Universe.Curve.F0, "Tin", QUARTER), "Crude"))
        .hasMessageContaining("no commodity 'Tin'");
  }

  private static String weights(Weighting.OverCoreSet rule, String... core) {
    return rule
        .weights(UNIVERSE, Stream.of(core).map(UNIVERSE::commodity).toList())
        .entrySet()
        .stream()
        .map(
            weight ->
                weight.getKey()
                    + "="
                    + weight.getValue().exact().stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }
}
