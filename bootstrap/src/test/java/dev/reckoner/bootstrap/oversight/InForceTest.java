package dev.reckoner.bootstrap.oversight;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** While a correction of rules waits, or once it is declined, every reader gets the old ones. */
class InForceTest {
  private static final String WEEKLY_IN_C =
      Office.basket("MIX", "weights: {A: 0.6, C: 0.5}").replace("business day 1", "tuesday");

  @TempDir Path directory;
  private Office office;

  /** More than 30 days after the first levels were published. */
  @BeforeEach
  void inFebruary() {
    office = new Office(directory);
    office.through("2024-02-12");
  }

  @Test
  void whatIsShownIsWhatIsCalculated() {
    report(WEEKLY_IN_C);
    mixIsAsItWas();
    office.ok("agent-1", "run");
    mixIsAsItWas();
    decline("E1");
    mixIsAsItWas();

    assertThat(office.refused("agent-1", "cases report definition --definitions fixed.yaml"))
        .contains("is case E1", "cases reopen");
    assertThat(
            office.ok("agent-1", "propose minor-change --definitions fixed.yaml --date 2024-02-14"))
        .contains("MIX rebalance-on: business day 1 -> tuesday", "A 0.5, B 0.5 -> A 0.6, C 0.5");
    office.ok("admin-1", "vote P1 approve");
    office.through("2024-02-21");
    assertThat(office.ok("reader", "holdings MIX")).contains(" C ").doesNotContain(" B ");
    office.ok("agent-1", "verify");
  }

  @Test
  void anIndexThatIsStillAComponentCannotCeaseButCanBeSubstituted() {
    report(Office.basket("TOP", "weights: {A: 1}"));
    office.ok("agent-1", "run");
    decline("E1");

    assertThat(
            office.refused(
                "agent-1", "propose cessation --index MIX --route event --date 2024-02-15"))
        .contains("TOP holds MIX");
    office.ok("agent-1", "propose substitution --outgoing MIX --incoming C --date 2024-02-13");
    office.approve("P1");
    office.through("2024-02-14").expect(0);
    assertThat(office.ok("reader", "holdings TOP")).contains(" C ");
    office.ok("agent-1", "verify");
  }

  @Test
  void aMistakenCorrectionIsReplacedOrWithdrawn() {
    report(Office.basket("MIX", "weights: {A: 5, B: 0.5}"));
    office.ok("agent-1", "run");
    office.ok("member-1", "vote E1 approve");
    String better =
        office.operator.file("better.yaml", Office.basket("MIX", "weights: {A: 0.6, B: 0.4}"));

    assertThat(office.ok("agent-1", "cases correct E1 --preview " + better))
        .contains("would go to the committee");
    office.ok("agent-1", "cases correct E1 " + better);
    office.ok("agent-1", "run");

    assertThat(office.column("cases", 1)).containsExactly("withdrawn", "awaiting-committee");
    assertThat(office.notice("Material error E1: withdrawn")).contains("published levels stand");
    assertThat(office.ok("reader", "cases show E2")).contains("A 0.5, B 0.5 -> A 0.6, B 0.4");
    office.ok("agent-1", "cases withdraw E2");
    office.ok("agent-1", "run");
    mixIsAsItWas();

    // One that no run has seen yet goes with its report.
    report(WEEKLY_IN_C);
    office.ok("agent-1", "cases withdraw E3");
    office.through("2024-02-14").expect(0);
    assertThat(office.column("cases", 1)).containsOnly("withdrawn").hasSize(3);
    mixIsAsItWas();
    office.ok("agent-1", "verify");
  }

  @Test
  void aProposalWhoseDateHasPassedAsksForNoVotes() {
    office.ok("agent-1", "propose weights --index MIX --weights A=1 --date 2024-02-13");
    office.ok("agent-1", "propose cessation --index TOP --route notice --date 2024-03-14");
    assertThat(office.ok("member-1", "agenda")).contains("P1", "P2");

    office.through("2024-02-15");

    assertThat(office.column("proposals", 1)).containsExactly("lapsed", "lapsed");
    assertThat(office.ok("member-1", "agenda")).doesNotContain("P1", "P2");
    assertThat(office.ok("member-1", "proposals show P1")).doesNotContain("reckoner vote");
    assertThat(office.ok("agent-1", "agenda")).contains("P1", "withdraw");
    office.ok("agent-1", "proposals withdraw P1");
  }

  private void report(String definition) {
    office.ok(
        "agent-1",
        "cases report definition --definitions " + office.operator.file("fixed.yaml", definition));
  }

  private void decline(String id) {
    office.ok("member-1", "vote " + id + " reject");
    office.ok("member-2", "vote " + id + " reject");
  }

  private void mixIsAsItWas() {
    assertThat(office.ok("reader", "indices show MIX")).contains("business day 1", "A 0.5, B 0.5");
    assertThat(office.column("outlook --index MIX", 0)).containsExactly("2024-03-01");
    assertThat(office.level("MIX", "2024-01-10")).isEqualTo("103.0000");
  }
}
