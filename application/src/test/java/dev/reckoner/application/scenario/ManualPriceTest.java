package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Trial.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.vendor.ManualPrices;
import java.math.BigDecimal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A price that no vendor sent needs two people. */
class ManualPriceTest extends Scenario {
  private Desk desk;

  @BeforeEach
  void twoDaysOfCotton() {
    desk = start(Desk.running());
  }

  @Test
  void itCountsOnceASecondPersonApprovesAndThenOutranksTheVendor() {
    enter("2024-01-04", "0.88", false);
    assertThat(desk.waits()).contains("M1 awaits a second person");
    assertThat(refusal(() -> approve(Staff.AGENT, false))).contains("second person");

    approve(Staff.OTHER_AGENT, false);
    desk.load("2024-01-04,COTTON,0.87").runs();

    assertThat(desk.table()).endsWith("2024-01-04,FIBRE,110.0000");
  }

  @Test
  void aDoubtfulPriceIsRefusedAndAnImpossibleDateCannotBeConfirmed() {
    long commits = desk.view().commit();

    assertThat(refusal(() -> enter("2024-01-04", "84", false)))
        .contains("100 times 0.84 on 2024-01-03");
    assertThat(refusal(() -> enter("2024-01-04", "1.3", false))).contains("jumps from 0.84");
    assertThat(refusal(() -> enter("2024-01-04", "0", false))).contains("it is zero");
    assertThat(refusal(() -> enter("2024-01-04", "-0.84", false))).contains("it is negative");
    assertThat(refusal(() -> enter("2014-01-03", "0.84", false))).contains("long before the start");
    assertThat(refusal(() -> enter("0024-01-04", "0.84", true))).contains("check the year");

    assertThat(desk.view().commit()).isEqualTo(commits);
  }

  @Test
  void aDoubtThatArisesAfterTheEntryNeedsBothPeopleToo() {
    enter("2024-01-04", "1.2", false);
    desk.load("2024-01-03,COTTON,0.7");

    assertThat(refusal(() -> approve(Staff.OTHER_AGENT, true)))
        .contains("agent-1 has not confirmed");
  }

  private void enter(String day, String price, boolean confirmed) {
    desk.get(ManualPrices.class)
        .enter(Staff.AGENT, "COTTON", Trial.date(day), new BigDecimal(price), confirmed);
  }

  private void approve(Request by, boolean confirmed) {
    desk.get(ManualPrices.class).approve(by, "M1", confirmed);
  }
}
