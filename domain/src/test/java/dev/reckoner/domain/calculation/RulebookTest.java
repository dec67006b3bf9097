package dev.reckoner.domain.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.market.Obstacle;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class RulebookTest {
  private final Sketch sketch = new Sketch();

  @Test
  void aCycleIsNamed() {
    sketch.basket("A", "B 1");
    sketch.basket("B", "C 1");
    sketch.basket("C", "B 1");

    assertThatThrownBy(sketch::rules)
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("cycle: B -> C -> B");
  }

  @Test
  void anIndexCannotHoldItself() {
    sketch.index("A", new Terms.TotalReturn("A", "BILL"));

    assertThatThrownBy(sketch::rules).hasMessageContaining("cycle: A -> A");
  }

  @Test
  void everyObjectionIsMadeAtOnce() {
    sketch.basket("EURO", "X 1").in("EUR");
    sketch.basket("DOLLAR", "EURO 1");
    sketch.basket("WEEKEND", "X 1").from(6, "100");
    sketch.basket("FINE", "X 1").from(1, "100.5").rounded("0 decimals");
    sketch.basket("LOST", "X 1").on("MOON");
    sketch.basket("CASE", "dollar 1");
    sketch.basket("YOUNG", "X 1").from(8, "100");
    sketch.index("EARLY", new Terms.TotalReturn("YOUNG", "BILL"));
    sketch
        .index(
            "UNPAIRED",
            new Terms.FxConverted("DOLLAR", "USD", Sketch.MONDAY, Sketch.MONDAY, List.of()))
        .in("CHF");

    assertThatThrownBy(sketch::rules)
        .hasMessageContainingAll(
            "DOLLAR: its component EURO is in EUR, not USD",
            "WEEKEND: the start date 2024-01-06 is not a business day",
            "FINE: the start level",
            "LOST: there is no calendar 'MOON'",
            "CASE: 'dollar' differs",
            "EARLY: it starts before its underlying",
            "UNPAIRED: there is no spot rate for 'USD/CHF'");
  }

  @Test
  void aLaterVersionKeepsTheCurrency() {
    sketch.basket("A", "X 1");
    sketch.with(new Sketch().basket("A", "X 1").in("EUR").definition().from(Sketch.day(8)));

    assertThatThrownBy(sketch::rules).hasMessageContaining("a later version cannot change");
  }

  @Test
  void anAdjustedLevelMustBeAboveZero() {
    sketch.basket("A", "X 1");
    sketch
        .with(new Intervention.LevelAdjustment("A", Sketch.day(2), BigDecimal.ZERO))
        .series("X", "100 100");

    assertThat(sketch.track("A", 2).obstacles())
        .extracting(Obstacle::kind)
        .containsExactly(Obstacle.Kind.STOPPED);
  }

  @Test
  void indicesNestToAnyDepth() {
    for (int i = 1; i <= 5000; i++) {
      sketch.basket("N" + i, "N" + (i - 1) + " 1");
    }

    assertThat(sketch.series("N0", "100 103").levels("N5000", 1, 2)).isEqualTo("100 103");
  }
}
