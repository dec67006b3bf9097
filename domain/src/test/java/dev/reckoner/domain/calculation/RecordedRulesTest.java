package dev.reckoner.domain.calculation;

import static dev.reckoner.domain.calculation.Sketch.day;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Objection;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Funding;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a later version may not say, and what becomes of such a version if it is on record. */
class RecordedRulesTest {
  private static final String OBJECTION =
      "X: a later version cannot change 'underlying-currency', as that of 2024-01-08 does from USD"
          + " to GBP; define a new index";

  private final Sketch sketch = new Sketch();

  @Test
  void aLaterVersionKeepsTheUnderlyingCurrency() {
    sketch.later(converted(), 8, terms("GBP"));

    assertThatThrownBy(sketch::rules).isInstanceOf(Refusal.class).hasMessage(OBJECTION);
  }

  @Test
  void oneThatIsOnRecordIsOpenedAndListed() {
    Definition later = sketch.later(converted(), 8, terms("GBP")).definition();

    Rulebook rules = Rulebook.recorded(sketch.stated());

    assertThat(rules.index("X").definitionOn(day(8))).isEqualTo(later);
    assertThat(rules.objections())
        .extracting(Objection::rule, Objection::describe)
        .containsExactly(tuple(later, OBJECTION));
  }

  @Test
  void onlyNewObjectionsRefuseMoreRules() {
    sketch.later(converted(), 8, terms("GBP"));
    Rulebook rules = Rulebook.recorded(sketch.stated());
    Definition fine = new Sketch().basket("FINE", "A 1").definition();
    Definition weekend = new Sketch().basket("WEEKEND", "A 1").from(6, "100").definition();

    Rulebook more = rules.with(List.of(fine), Map.of());

    assertThat(more.ids()).containsExactly("FINE", "X");
    assertThat(more.objections()).isEqualTo(rules.objections());
    assertThat(more.without(fine).ids()).containsExactly("X");
    assertThatThrownBy(() -> more.with(List.of(weekend), Map.of(weekend, "mine.yaml:3")))
        .hasMessageStartingWith("mine.yaml:3: WEEKEND: the start date")
        .hasMessageNotContaining("underlying-currency");
  }

  @Test
  void aVersionIsJudgedAgainstTheOneBeforeIt() {
    Sketch.Plan first = converted();
    Sketch.Plan second = sketch.later(first, 8, terms("GBP"));
    Rulebook rules = Rulebook.recorded(sketch.stated());
    Definition kept = sketch.later(second, 15).definition();
    Definition changedBack = sketch.later(first, 15).definition();

    assertThat(rules.with(List.of(kept), Map.of()).objections()).hasSize(1);
    assertThatThrownBy(() -> rules.with(List.of(changedBack), Map.of()))
        .hasMessageContaining("from GBP to USD");
  }

  @Test
  void whatCannotBeCalculatedIsRefusedEvenOnRecord() {
    sketch.basket("LOST", "A 1").on("MOON");

    assertThatThrownBy(() -> Rulebook.recorded(sketch.stated()))
        .hasMessageContaining("LOST: there is no calendar 'MOON'");
  }

  @Test
  void aLiveIndexCannotBecomeBackTestedAgain() {
    sketch.later(sketch.basket("I", "A 1").live(7), 8).live(9);

    assertThatThrownBy(sketch::rules)
        .hasMessageContaining("I: it is live before 2024-01-08, so a later version cannot");
  }

  @Test
  void aLiveDateThatIsStillToComeCanBePutOff() {
    sketch.later(sketch.basket("I", "A 1").live(8), 8).live(15);
    Index index = sketch.rules().index("I");

    assertThat(index.liveDateOn(day(7))).isEqualTo(day(8));
    assertThat(index.liveDateOn(day(8))).isEqualTo(day(15));
    assertThat(index.isBackTested(day(14))).isTrue();
    assertThat(index.isBackTested(day(15))).isFalse();
  }

  @Test
  void aVersionWithNoLiveDateKeepsTheOneBefore() {
    sketch.later(sketch.basket("I", "A 1").live(15), 8);

    assertThat(sketch.rules().index("I").liveDateOn(day(9))).isEqualTo(day(15));
  }

  private Sketch.Plan converted() {
    for (String currency : List.of("USD", "GBP", "EUR")) {
      sketch.with(
          new Funding(currency, "RATE", "WEEK", 360, 1, null),
          new CurrencyPair(currency, "EUR", "EUR" + currency, -1, "WEEK"));
    }
    return sketch.index("X", terms("USD")).in("EUR");
  }

  private static Terms terms(String underlyingCurrency) {
    return new Terms.FxConverted("A", underlyingCurrency, Sketch.MONDAY, Sketch.MONDAY, List.of());
  }
}
