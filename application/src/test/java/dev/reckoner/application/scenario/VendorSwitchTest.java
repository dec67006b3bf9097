package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Trial.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.inquiry.LevelInquiry;
import dev.reckoner.application.vendor.Vendors;
import dev.reckoner.domain.vendor.Scope;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class VendorSwitchTest extends Scenario {
  private Desk desk;
  private Vendors vendors;

  @BeforeEach
  void acmeIsOnTrial() {
    desk = start(Desk.running()).on("2024-01-05");
    vendors = desk.get(Vendors.class);
    vendors.shadow(Desk.AGENT, Scope.ALL, null, "acme");
  }

  @Test
  void aVendorInShadowCountsFromTheSwitchAndRestatesNothing() {
    desk.receiptFrom(
        "acme", "2024-01-03,COTTON,0.82", "2024-01-04,COTTON,0.88", "2024-01-05,COTTON,0.92");
    desk.load("2024-01-04,COTTON,0.86", "2024-01-05,COTTON,0.90").runs();
    assertThat(desk.table()).endsWith("2024-01-04,FIBRE,107.5000", "2024-01-05,FIBRE,112.5000");

    assertThat(refusal(() -> vendors.switchTo(Desk.AGENT, Scope.ALL, Trial.date("01-05"), "acme")))
        .contains("would reach levels that are published");
    vendors.switchTo(Desk.AGENT, Scope.ALL, Trial.date("01-08"), "acme");
    desk.on("2024-01-08").receiptFrom("acme", "2024-01-08,COTTON,0.96");
    desk.load("2024-01-08,COTTON,0.94").runs();

    assertThat(desk.table())
        .endsWith(
            "2024-01-04,FIBRE,107.5000", "2024-01-05,FIBRE,112.5000", "2024-01-08,FIBRE,120.0000");
    assertThat(desk.cases()).isEmpty();
  }

  @Test
  void theOldVendorStandsInAndTheLevelSaysSo() {
    vendors.switchTo(Desk.AGENT, Scope.ALL, Trial.date("01-04"), "acme");
    desk.receiptFrom("acme", "2024-01-04,COTTON,0.88");

    desk.load("2024-01-05,COTTON,0.90").runs();

    assertThat(desk.table()).endsWith("2024-01-04,FIBRE,110.0000", "2024-01-05,FIBRE,112.5000");
    assertThat(desk.lines()).extracting(LevelInquiry.Line::flags).endsWith("", "fallback-vendor");
  }

  @Test
  void aSwitchHoldsTheDoubtfulValuesThatItBringsOutOfShadow() {
    desk.receiptFrom("acme", "2024-01-04,COTTON,0.88", "2024-01-05,COTTON,89");

    assertThat(String.join("\n", vendors.switchTo(Desk.AGENT, Scope.ALL, null, "acme").warnings()))
        .contains("89", "is held");

    desk.waits();
    assertThat(desk.table()).endsWith("2024-01-04,FIBRE,110.0000");
    assertThat(desk.heldRows()).containsExactly("2024-01-05,COTTON,89");
    desk.accept(null);
    desk.runs();
    assertThat(desk.table()).endsWith("2024-01-05,FIBRE,11125.0000");
  }
}
