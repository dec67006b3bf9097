package dev.reckoner.application.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.delivery.Messages;
import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.domain.market.SuspectValue;
import org.junit.jupiter.api.Test;

/** What waits for a held value, and what follows when a person accepts or rejects it. */
class HeldValueReviewTest extends Scenario {
  @Test
  void cottonInCentsIsHeldAndNeverReplacedByYesterdays() {
    Desk desk = start(Desk.running());
    assertThat(desk.receipt("2024-01-04,COTTON,84.10"))
        .contains("is held: it is about 100 times 0.84 on 2024-01-03");
    assertThat(desk.view().find(Messages.KIND, "alert"))
        .singleElement()
        .satisfies(
            alert -> {
              assertThat(alert.commit()).isEqualTo(desk.view().commit());
              assertThat(alert.entry().indices()).containsExactly("FIBRE");
            });
    desk.on("2024-01-05").load("2024-01-05,COTTON,0.88");
    assertThat(desk.waits()).contains("accept or reject it");
    assertThat(desk.table()).hasSize(2);

    desk.load("2024-01-04,COTTON,0.841");
    desk.runs();
    assertThat(desk.heldRows()).isEmpty();
    assertThat(desk.table()).endsWith("2024-01-04,FIBRE,105.1250", "2024-01-05,FIBRE,110.0000");
  }

  @Test
  void aDoubtfulCorrectionOfAnOfficialDayOpensACaseOnlyOnceItIsAccepted() {
    Desk desk = start(Desk.running()).on("2024-01-09");
    desk.load("2024-01-03,COTTON,0.40", "2024-01-04,COTTON,84");
    assertThat(desk.heldRows()).containsExactly("2024-01-03,COTTON,0.40", "2024-01-04,COTTON,84");
    desk.waits();
    assertThat(Cases.of(desk.view())).isEmpty();
    desk.accept("01-03");
    desk.waits();
    assertThat(Cases.of(desk.view())).hasSize(1);
  }

  @Test
  void aFutureDateInADailyFileIsHeldAndMayComeAgainOnItsDay() {
    Desk desk = start(Desk.running());
    String[] file = {"2024-01-04,COTTON,0.85", "2024-01-05,COTTON,0.88"};
    desk.load(file);
    assertThat(desk.heldRows()).containsExactly("2024-01-05,COTTON,0.88");
    desk.rejectAll();
    desk.runs();
    desk.on("2024-01-05").load(file);
    desk.runs();
    assertThat(desk.table()).endsWith("2024-01-05,FIBRE,110.0000");
  }

  @Test
  void aHistoryThatRunsPastTheClockIsReportedAndSteppedThrough() {
    Desk desk = start(new Desk(Desk.FIBRE)).on("2024-01-03");
    assertThat(
            desk.receipt(
                "2024-01-02,COTTON,0.80",
                "2024-01-03,COTTON,0.20",
                "2024-01-04,COTTON,0.21",
                "2024-01-05,COTTON,0.22",
                "2024-01-08,COTTON,0.24"))
        .contains("is kept, though it jumps");
    desk.on("2024-01-08").runs();
    assertThat(desk.table()).endsWith("2024-01-08,FIBRE,30.0000");
  }

  @Test
  void vendorsThatDisagreeAreHeldButOneVendorsCorrectionPasses() {
    Desk desk = start(Desk.running());
    desk.load("2024-01-04,COTTON,0.85");
    assertThat(desk.receipt("2024-01-04,COTTON,1.02")).contains("1 changed");
    assertThat(desk.receiptFrom("acme", "2024-01-04,COTTON,0.85"))
        .contains("is held: file says 1.02");
  }

  @Test
  void aCorrectedDefinitionThatWouldReadAnUnconfirmedValueHasItHeld() {
    Office office = start(new Office());
    office.through("2024-01-09").run();
    office.loadAs(
        "agent-1",
        "01-02,Z,10",
        "01-03,Z,10",
        "01-04,Z,1000",
        "01-05,Z,10",
        "01-08,Z,11",
        "01-09,Z,10");

    office.report(Office.index("MIX", "{A: 0.5, Z: 0.5}"));
    office.runs();

    assertThat(office.held())
        .singleElement()
        .extracting(SuspectValue::describe)
        .asString()
        .contains("1000", "as if its unit had changed");
    assertThat(office.value("MIX", "2024-01-08")).isEqualTo("107.0000");
    assertThat(office.value("MIX", "2024-01-04")).isEqualTo("101.0000");
    office.loadAs("agent-1", "01-04,Z,12").runs();
    assertThat(office.value("MIX", "2024-01-04")).isEqualTo("111.0000");
  }

  @Test
  void aMistakenAcceptanceEndsWithItsCorrection() {
    Office office = start(new Office());
    office.at("2024-01-08T18:00").load("01-08,A,104", "01-08,B,5000");
    office
        .get(HeldValues.class)
        .accept(Office.as("agent-1"), new HeldValues.Choice("B", null, null));
    office.runs();
    office.load("01-08,B,50").runs();

    office.load("01-08,B,5001").runs();

    assertThat(office.held())
        .extracting(each -> each.value().toPlainString())
        .containsExactly("5001");
    assertThat(office.value("MIX", "2024-01-08")).isEqualTo("102.0000");
  }
}
