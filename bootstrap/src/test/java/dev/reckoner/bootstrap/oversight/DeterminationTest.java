package dev.reckoner.bootstrap.oversight;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** February's rebalancing date is Thursday the 1st. */
class DeterminationTest {
  private static final String LONGSTOP =
      Office.basket("LONG", "weights: {A: 0.5, B: 0.5}, disruption-regime: longstop");

  @TempDir Path directory;

  @Test
  void theAgentDeterminesAPriceForTheIndicesThatWaitForIt() {
    Office office = new Office(directory, Office.INDICES + LONGSTOP);
    office.through("2024-01-31");
    office.declare("B", "no-settlement", "2024-02-01", "2024-02-08");
    office.through("2024-02-08", "B 2024-02-01").expect(0);
    assertThat(office.refused("agent-1", "propose price --subject B --value 48"))
        .contains("2024-02-09 before that day");

    // On the sixth business day the five-day indices wait. The longstop index goes on, and is not
    // bound.
    office.declare("B", "no-settlement", "2024-02-09", "2024-02-09");
    office.through("2024-02-09", "B 2024-02-01").expect(3);
    String carried = office.level("LONG", "2024-02-09");
    assertThat(office.refused("agent-1", "propose price --subject C --value 48"))
        .contains("no index needs");
    assertThat(
            office.ok("agent-1", "propose price --subject B --value 48 --material true --preview"))
        .contains("awaiting-committee");
    assertThat(
            office.ok(
                "agent-1",
                "propose price --subject B --value 48 --index LONG --date 2024-02-09 --preview"))
        .contains("awaiting-committee");
    assertThat(office.ok("agent-1", "propose price --subject b --value 48 --reason quotes"))
        .contains("P1: enacted", "it binds MIX, TOP");

    // MIX still holds one unit of B, which is 2 below the price that LONG carries.
    assertThat(new BigDecimal(carried).subtract(new BigDecimal(office.level("MIX", "2024-02-09"))))
        .isEqualByComparingTo("2");
    assertThat(office.level("LONG", "2024-02-09")).isEqualTo(carried);
    assertThat(office.ok("agent-1", "explain MIX 2024-02-09"))
        .contains("determined by agent-1: quotes");
    office.ok("agent-1", "run");
    office.assertHistoryStands();
  }

  /** TOP rebalances each Monday, and waits from the 23rd, while MIX goes on carrying B. */
  @Test
  void aDeterminationFreesAnIndexWhoseComponentIsOfficialAlready() {
    Office office =
        new Office(
            directory,
            Office.INDICES.replace(
                Office.basket("TOP", "weights: {MIX: 1}"), weekly("TOP", "weights: {MIX: 2}")));
    office.through("2024-01-10");
    office.declare("B", "no-settlement", "2024-01-11", "2024-01-23");
    office.through("2024-01-23", "B 2024-01-11").expect(3);
    assertThat(office.through("2024-01-26").expect(3).err())
        .contains("record a determination", "(TOP)");
    String published = office.level("MIX", "2024-01-23");

    assertThat(office.ok("agent-1", "propose price --subject B --value 48"))
        .contains("it binds TOP");

    office.ok("agent-1", "run");
    assertThat(office.level("TOP", "2024-01-26")).isNotEmpty();
    assertThat(office.level("MIX", "2024-01-23")).isEqualTo(published);
    assertThat(office.ok("agent-1", "explain TOP 2024-01-23"))
        .contains("determined by agent-1", "(48 - 50)");
    office.assertHistoryStands();
  }

  @Test
  void aDeterminationFreesAnIndexThatHasAnFxIndexFrozen() {
    Office office =
        new Office(
            directory,
            Office.INDICES
                + "- {id: Euro, type: fx-converted, calendar: WEEK, currency: EUR, start-date:"
                + " 2024-01-02, start-level: 100, rounding: 4 decimals, underlying: MIX,"
                + " underlying-currency: USD, rebalance-on: business day 1, convert-on: business"
                + " day 1}\n"
                + weekly("OVER", "weights: {Euro: 2}").replace("USD", "EUR"));
    office.through("2024-01-10");
    office.declare("B", "no-settlement", "2024-01-11", "2024-01-23");
    assertThat(office.through("2024-01-23", "B 2024-01-11").expect(3).err())
        .contains("Euro is still disrupted");

    office.ok("agent-1", "propose price --subject Euro --value 107");

    office.through("2024-01-26").expect(0);
    office.ok("agent-1", "evidence --index OVER --from 2024-01-02 --to 2024-01-26 --out over.zip");
    office.assertHistoryStands();
  }

  private static String weekly(String id, String keys) {
    return Office.basket(id, keys).replace("business day 1", "monday");
  }

  @Test
  void aLongstopDateOpensAnEventThatTheAgentCloses() {
    Office office =
        new Office(
            directory, "- {id: WEEK, type: calendar, holidays: [{day: january 1}]}\n" + LONGSTOP);
    office.declare("B", "limit-price", "2024-02-01", "2024-02-06");
    office.through("2024-02-06");
    assertThat(office.refused("agent-1", "propose longstop-date --subject B --date 2024-02-01"))
        .contains("official up to");
    assertThat(office.refused("agent-1", "propose longstop-date --subject C --date 2024-02-07"))
        .contains("there are none");
    office.ok("agent-1", "propose longstop-date --subject B --date 2024-02-08");
    office.approve("P1");
    assertThat(office.ok("agent-1", "propose longstop-date --subject B --date 2024-02-07"))
        .contains("in place of 2024-02-08");
    office.approve("P2");
    assertThat(office.ok("agent-1", "facts"))
        .contains("for B on 2024-02-07")
        .doesNotContain("for B on 2024-02-08");
    office.declare("B", "limit-price", "2024-02-07", "2024-02-07");
    office.through("2024-02-07");
    assertThat(office.ok("agent-1", "explain LONG 2024-02-07")).contains("is the longstop date");
    assertThat(office.column("agenda", 0)).containsExactly("adjustment-event");

    office.ok("agent-1", "propose close-event --subject B");
    assertThat(office.column("agenda", 0)).isEmpty();
    assertThat(office.refused("agent-1", "propose close-event --subject B"))
        .contains("no such adjustment event");
    office.assertHistoryStands();
  }

  @Test
  void theCommitteeApprovesAnFxEstimate() {
    Office office =
        new Office(
            directory,
            Office.INDICES
                + """
                - {id: EURO, type: fx-converted, calendar: WEEK, currency: EUR, start-date: 2024-01-03, start-level: 100, rounding: 4 decimals,
                   underlying: MIX, underlying-currency: USD, rebalance-on: business day 1, convert-on: business day 1}
                """);
    office.through("2024-01-31");
    office.declare("EURUSD", "price-source", "2024-02-01", "2024-02-08");
    office.through("2024-02-08").expect(3);
    assertThat(office.refused("agent-1", "propose fx-estimate --subject EURUSD --value 0"))
        .contains("above zero");
    assertThat(office.ok("agent-1", "propose fx-estimate --subject EURUSD --value 1.2"))
        .contains("awaiting-committee", "on 2024-02-08 in EURO");
    assertThat(office.level("EURO", "2024-02-08")).isEmpty();

    // The committee meets the next day.
    office.through("2024-02-09").expect(3);
    office.approve("P1");
    assertThat(office.ok("agent-1", "explain EURO 2024-02-08")).contains("fx-estimate 1.2");
    assertThat(office.level("EURO", "2024-02-09")).isNotEmpty();

    assertThat(office.ok("agent-1", "propose suspension --index EURO --event fx-adjustment"))
        .contains("enacted");
    office.assertHistoryStands();
  }
}
