package dev.reckoner.domain.calculation;

import static dev.reckoner.domain.calculation.Sketch.amounts;
import static dev.reckoner.domain.calculation.Sketch.day;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.disruption.Need;
import dev.reckoner.domain.explain.Explanation;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Weighting;
import dev.reckoner.domain.market.ContractDates;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.DisruptionEvent;
import dev.reckoner.domain.market.Funding;
import dev.reckoner.domain.methodology.Checkpoint;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What an explanation tells its reader, besides the arithmetic. */
class ExplanationTest {
  private final Sketch sketch = new Sketch();

  @Test
  void aBasketSaysWhenItsHoldingsWereSet() {
    sketch.basket("I", "A 1").from(4, "100");
    sketch.series("A", "100*6 110");
    assertThat(notes(4)).isEmpty();
    assertThat(notes(5)).containsExactly("Nothing is held before the first rebalancing date.");
    assertThat(notes(8))
        .endsWith(
            "2024-01-08 is a rebalancing date. The targets are sized from the levels of d ="
                + " 2024-01-08.");
    assertThat(notes(9)).containsExactly("The holdings date from the rebalancing of 2024-01-08.");
    assertThat(sketch.explain("I", 9).components())
        .containsExactly(new Explanation.Contribution("A", false, "1", "100", "110", "10"));
    assertThat(inputs(5)).containsExactly("A price 5");
  }

  @Test
  void aPhasedRebalancingCountsItsDaysAndShowsThePricesThatSizedIt() {
    sketch.index(
        "I",
        new Terms.Basket(
            new Weighting.Stated(Map.of(Fact.ALWAYS, amounts("A 1"), day(8), amounts("B 1"))),
            Sketch.MONDAY,
            Terms.RebalanceType.PERFECT_HEDGING,
            2,
            List.of()));
    sketch.series("A", "100*7").series("B", "50*5 40 40");
    assertThat(notes(8))
        .endsWith(
            "2024-01-08 is a rebalancing date. The targets are sized from the levels of d ="
                + " 2024-01-05.",
            "Today is rebalancing day 1 of 2.");
    assertThat(terms(8)).endsWith("target B = 2", "holding A = 0.5", "holding B = 1");
    assertThat(inputs(8)).contains("B previous price 5");
    assertThat(notes(9)).endsWith("Today is rebalancing day 2 of 2.");
  }

  @Test
  void theCommitteesActsAreCited() {
    Fact swap = new Intervention.Substitution("I", day(2), "A", "B");
    Fact adjustment = new Intervention.LevelAdjustment("I", day(3), BigDecimal.TEN);
    sketch.basket("I", "A 1");
    sketch.with(swap, adjustment).series("A", "100 100").series("B", "50*3");
    assertThat(sketch.explain("I", 2).facts()).containsExactly(swap);
    assertThat(terms(2)).endsWith("holding B = 2");
    assertThat(sketch.explain("I", 3).facts()).containsExactly(adjustment);
    assertThat(notes(3))
        .contains("The committee set this level, in place of the formula's result.");
    assertThat(sketch.explain("I", 3).unrounded()).isEqualTo("100");
  }

  @Test
  void aPinnedLevelStandsAndSaysSo() {
    sketch.basket("I", "A 1");
    sketch.series("A", "100 110").pin(2, "105");
    assertThat(sketch.levels("I", 2, 2)).isEqualTo("105");
    assertThat(notes(2)).anyMatch(note -> note.startsWith("The level stands as it was published"));
  }

  @Test
  void aDeferredTradeIsFollowedFromItsFreezeToItsEnd() {
    deferring();
    assertThat(notes(8))
        .startsWith(
            "A (A) is disrupted: limit-price.",
            "The trade in A is deferred since 2024-01-08: its units stay frozen at today's close.");
    assertThat(notes(9)).noneMatch(note -> note.endsWith("is done today."));
    assertThat(terms(9)).startsWith("frozen A = -1", "disruption term = -1");
    assertThat(notes(10)).startsWith("The trade in A, deferred since 2024-01-08, is done today.");
  }

  @Test
  void aFrozenLeafShowsItsPricesThoughItIsHeldThroughAComponent() {
    deferring();
    sketch.basket("ABOVE", "I 2");
    assertThat(inputs("ABOVE", 8)).containsExactly("A price 8");
    assertThat(inputs("ABOVE", 10)).containsExactly("A previous price 9", "A price 10");
  }

  @Test
  void aDeterminationForTheHolderAloneIsShownAndFlagged() {
    deferring().determine(Determination.Kind.PRICE, "A", 9, "104", "ABOVE");
    sketch.basket("ABOVE", "I 2");
    assertThat(sketch.explain("ABOVE", 9).facts()).hasAtLeastOneElementOfType(Determination.class);
    assertThat(sketch.flags("ABOVE", 9)).contains("determined-price");
    assertThat(sketch.flags("ABOVE", 10)).doesNotContain("determined-price");
  }

  @Test
  void soIsOneForALeafThatIsFrozenAtZeroAndEarnsNoTerm() {
    sketch.basket("I", "A 1");
    sketch
        .basket("ABOVE", "I 1")
        .from(2, "100")
        .under(
            new DisruptionTerms(
                DisruptionTerms.Regime.FIVE_DAY, DisruptionTerms.Resumption.LITERAL, true));
    sketch
        .series("A", "100*7")
        .limitUp("A", 8, 9)
        .determine(Determination.Kind.PRICE, "A", 9, "104", "ABOVE");
    assertThat(Checkpoint.of(sketch.close("ABOVE", 8)).frozen())
        .containsExactly(new Checkpoint.Frozen("A", day(8), Map.of()));
    assertThat(sketch.explain("ABOVE", 9).facts()).hasAtLeastOneElementOfType(Determination.class);
    assertThat(sketch.flags("ABOVE", 9)).contains("determined-price");
  }

  @Test
  void aFrozenFxIndexTakesItsHoldersDeterminedLevel() {
    converting().limitUp("A", 8, 9).determine(Determination.Kind.PRICE, "I", 9, "120", "ABOVE");
    sketch.basket("ABOVE", "I 0.5").in("EUR");
    assertThat(sketch.flags("ABOVE", 9)).contains("determined-price");
  }

  @Test
  void aFrozenFxIndexDoesNotPassOnThatItWasAdjusted() {
    converting()
        .limitUp("A", 8)
        .with(new Intervention.LevelAdjustment("I", day(9), new BigDecimal("120")));
    sketch.basket("ABOVE", "I 0.5").in("EUR");
    assertThat(sketch.flags("ABOVE", 9)).isEqualTo("deferred-trade");
  }

  @Test
  void aSubstitutionIsMadeThoughAnAdjustmentUndoesItThatDay() {
    sketch.basket("I", "A 1");
    sketch
        .series("A", "100*2")
        .series("B", "50*2")
        .with(
            new Intervention.Substitution("I", day(2), "A", "B"),
            new Intervention.WeightAdjustment("I", day(2), amounts("A 1")));
    assertThat(terms(2)).endsWith("holding B = 2", "target A = 1");
  }

  @Test
  void aLongstopDateIsCited() {
    sketch.basket("I", "A 1").under(Sketch.LONGSTOP);
    sketch
        .series("A", "100*7")
        .limitUp("A", 8, 9)
        .determine(Determination.Kind.LONGSTOP_DATE, "A", 9, null);
    assertThat(notes(9)).anyMatch(note -> note.startsWith("2024-01-09 is the longstop date of A"));
    assertThat(sketch.explain("I", 9).facts()).hasAtLeastOneElementOfType(Determination.class);
  }

  @Test
  void aContractsExpiryIsCited() {
    Fact dates = new ContractDates("CLG2024", day(9), null);
    sketch.basket("I", "CLG2024 1").under(Sketch.LONGSTOP);
    sketch.series("CLG2024", "100*6").limitUp("CL", 8).with(dates);
    assertThat(notes(8))
        .contains("No trade in CL is deferred past today: CLG2024 expires on 2024-01-09.");
    assertThat(sketch.explain("I", 8).facts()).contains(dates);
  }

  @Test
  void totalReturnShowsItsAuction() {
    sketch.index("I", new Terms.TotalReturn("ER", "BILL"));
    sketch.series("ER", "100*7").series("BILL", "5");
    assertThat(notes(8)).containsExactly("r is 5%, from the auction of 2024-01-01; days is 3.");
    assertThat(inputs(8))
        .containsExactly("ER previous price 5", "ER price 8", "BILL bill rate, percent 1");
    assertThat(sketch.flags("I", 9)).isEqualTo("stale-rate");
  }

  @Test
  void aRollShowsItsSharesAndWhyTheyStand() {
    sketch.futures("I", "CL", 3, 2, Map.of());
    sketch.series("CLG2024", "50*4").series("CLH2024", "25*4").limitUp("CLH2024", 3);
    assertThat(inputs(2)).containsExactly("CLG2024 previous price 1", "CLG2024 price 2");
    assertThat(notes(3))
        .containsExactly(
            "CLH2024 (CL) is disrupted: limit-price.",
            "The roll is deferred since 2024-01-03.",
            "Shares at today's close: {CLG2024=1}.");
    assertThat(notes(4)).containsExactly("Shares at today's close: {CLH2024=1}.");
    assertThat(sketch.flags("I", 4)).isEqualTo("deferred-trade");
    assertThat(sketch.close("I", 3).needs())
        .extracting(Need::describe)
        .containsExactly(
            "a determined price for CLH2024, whose trade is deferred since 2024-01-03, is needed if"
                + " it is still disrupted on 2024-01-11");
  }

  @Test
  void aConversionShowsItsFixingsAndRates() {
    converting();
    assertThat(notes(1)).containsExactly("2024-01-01 is a rebalancing date.");
    assertThat(inputs(1)).containsExactly("FIX fixing 1", "A price 1");
    assertThat(inputs(3))
        .containsExactly(
            "FIX fixing 3",
            "FIX previous fixing 2",
            "R EUR funding rate for 2024-01-02, percent 2",
            "R USD funding rate for 2024-01-02, percent 2",
            "A previous price 2",
            "A price 3");
  }

  @Test
  void aPostponedConversionIsFollowedToItsEnd() {
    converting().event("FIX", DisruptionEvent.Kind.ILLIQUIDITY, 8);
    assertThat(notes(8))
        .contains(
            "The conversion of 2024-01-08 is postponed: there is no undisrupted fixing today.");
    assertThat(notes(9)).containsExactly("The conversion of 2024-01-08 is made today.");
    assertThat(sketch.flags("I", 9)).isEqualTo("deferred-trade");
  }

  /** It holds 0.5 of A, and cannot buy 0.1 more on the 8th or the 9th. */
  private Sketch deferring() {
    sketch.basket("I", "A 0.5 B 0.5");
    return sketch.series("A", "100*6 110 120").series("B", "100*5 140*3").limitUp("A", 8, 9);
  }

  private Sketch converting() {
    sketch
        .index("I", new Terms.FxConverted("A", "USD", Sketch.MONDAY, Sketch.MONDAY, List.of()))
        .in("EUR");
    return sketch
        .with(
            new Funding("USD", "R", "WEEK", 360, 1, null),
            new Funding("EUR", "R", "WEEK", 360, 1, null),
            new CurrencyPair("USD", "EUR", "FIX", 1, "WEEK"))
        .series("FIX", "1*7")
        .series("R", "0*7")
        .series("A", "100 110*6");
  }

  private List<String> notes(int day) {
    return sketch.explain("I", day).notes();
  }

  private List<String> terms(int day) {
    return sketch.explain("I", day).terms().stream()
        .map(term -> term.name() + " = " + term.value())
        .toList();
  }

  private List<String> inputs(int day) {
    return inputs("I", day);
  }

  /** Each as its series, its role and the day of its value. */
  private List<String> inputs(String id, int day) {
    return sketch.explain(id, day).inputs().stream()
        .map(input -> input.series() + " " + input.role() + " " + input.date().getDayOfYear())
        .toList();
  }
}
