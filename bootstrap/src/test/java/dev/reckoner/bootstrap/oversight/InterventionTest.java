package dev.reckoner.bootstrap.oversight;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterventionTest {
  private Office office;

  @BeforeEach
  void open(@TempDir Path directory) {
    office = new Office(directory);
  }

  @Test
  void aSuspensionIsLiftedByTheRoleThatImposedIt() {
    assertThat(office.refused("agent-1", "propose suspension --index MIX --event regulatory"))
        .contains("administrator");
    assertThat(office.refused("admin-1", "propose suspension --index MIX --event adjustment"))
        .contains("calculation-agent");
    assertThat(office.refused("agent-1", "propose suspension --index MIX --event fx-adjustment"))
        .contains("converts no currency");
    assertThat(office.refused("agent-1", "propose resumption --index MIX"))
        .contains("not suspended");

    // It takes effect at once, and takes back today's indicative levels, a holder's too.
    assertThat(office.ok("admin-1", "propose suspension --index MIX --event regulatory"))
        .contains("P1: enacted");
    assertThat(office.notice("Suspension")).contains("regulatory event", "MIX, TOP");
    office.through("2024-01-10").expect(0);
    assertThat(office.column("levels --from 2024-01-05", 0)).isEmpty();

    assertThat(office.refused("agent-1", "propose resumption --index MIX"))
        .contains("administrator");
    office.ok("admin-2", "propose resumption --index MIX");
    assertThat(office.column("levels --index TOP --from 2024-01-05", 2))
        .containsExactly("101.5000", "102.0000", "102.5000", "103.0000");

    office.ok("agent-1", "propose suspension --index TOP --event adjustment --date 2024-01-12");
    office.through("2024-01-12");
    assertThat(office.column("levels --from 2024-01-12", 1)).containsExactly("MIX");
    office.ok("agent-2", "propose resumption --index TOP");
    office.assertHistoryStands();
  }

  @Test
  void theCommitteeSubstitutesAndAdjusts() {
    // At Monday's close the rising A gives way to the flat C, in every basket that holds it.
    assertThat(
            office.ok(
                "agent-1", "propose substitution --outgoing a --incoming c --date 2024-01-08"))
        .contains("C replaces A in MIX")
        .containsPattern("MIX +C +0 +0.5");
    office.approve("P1");
    office.through("2024-01-10");
    assertThat(office.level("MIX", "2024-01-10")).isEqualTo("102.0000");

    // The level of an indicative day is set, and the holder follows.
    assertThat(office.ok("agent-1", "propose level --index MIX --value 106 --date 2024-01-09"))
        .containsPattern("2024-01-10 +TOP +102.0000 +106.0000 +4.0000 +392.1569");
    assertThat(office.level("MIX", "2024-01-10")).isEqualTo("102.0000");
    office.approve("P2");

    // All goes into A at 106, so the index then moves as A does.
    office.ok("agent-1", "propose weights --index MIX --weights A=100% --date 2024-01-10");
    office.approve("P3");
    office.through("2024-01-12");
    assertThat(office.level("TOP", "2024-01-12")).isEqualTo("108.0000");
    assertThat(office.column("notices", 2))
        .contains("Substitution (P1)", "Adjustment of a level (P2)", "Adjustment of weights (P3)");
    office.assertHistoryStands();
  }

  @Test
  void whatCannotBeDoneIsRefusedWithItsReason() {
    Map.ofEntries(
            Map.entry("level --index MIX --value 0 --date 2024-01-08", "above zero"),
            Map.entry("level --index MIX --value 1.23456 --date 2024-01-08", "4 decimals"),
            Map.entry(
                "level --index MIX --value 99 --date 2024-01-06", "the next one is 2024-01-08"),
            Map.entry("level --index MIX --value 99 --date 2024-01-03", "official up to"),
            Map.entry("level --index MIX --value 99 --date 9999-01-01", "check its year"),
            Map.entry("level --index MIX,TOP --value 99 --date 2024-01-08", "one index"),
            Map.entry("level --index mix --value 99 --date 2024-01-08", "did you mean MIX"),
            Map.entry("level --index MIX --route notice", "takes no 'route'"),
            Map.entry("weights --index MIX --weights A=1,a=2 --date 2024-01-08", "given twice"),
            Map.entry("weights --index MIX --weights A=much --date 2024-01-08", "weights: "),
            Map.entry(
                "substitution --index TOP --outgoing A --incoming C --date 2024-01-08",
                "does not hold A"),
            Map.entry("substitution --outgoing A --incoming TOP --date 2024-01-08", "cycle"),
            Map.entry("minor-change --date 2024-01-08", "needs a definition file"))
        .forEach(
            (act, why) ->
                assertThat(office.refused("agent-1", "propose " + act)).as(act).contains(why));
    assertThat(office.column("proposals", 0)).isEmpty();
  }

  @Test
  void anIndexCeasesAfterThirtyDaysOfNotice() {
    String cease = "propose cessation --route notice --date ";
    assertThat(office.refused("admin-1", cease + "2024-02-05 --index MIX"))
        .contains("TOP holds MIX");
    assertThat(office.refused("admin-1", cease + "2024-02-03 --index MIX,TOP"))
        .contains("30 calendar days");
    office.ok("admin-1", cease + "2024-02-04 --index MIX,TOP");
    office.approve("P1");
    office.through("2024-02-07").expect(0);
    assertThat(office.column("levels --from 2024-02-02", 0))
        .containsExactly("2024-02-02", "2024-02-02");
    office.assertHistoryStands();
  }

  @Test
  void agreementOrTheLackOfInstrumentsNeedsNoNotice() {
    assertThat(
            office.ok(
                "admin-1",
                "propose cessation --route investors-agree --index TOP --date 2024-01-08"))
        .contains("awaiting-committee");
    office.approve("P1");
    assertThat(
            office.ok(
                "agent-1",
                "propose cessation --route no-instruments --index MIX --date 2024-01-09"))
        .contains("awaiting-administrator");
    office.ok("admin-1", "vote P2 approve");
    office.through("2024-01-10").expect(0);
    assertThat(office.column("levels --from 2024-01-08", 1)).containsExactly("MIX");
    office.assertHistoryStands();
  }

  @Test
  void onlyMaterialDiscretionGoesToTheCommittee() {
    assertThat(office.ok("agent-1", "propose discretion --material false --text early"))
        .contains("enacted");
    assertThat(office.ok("agent-1", "propose discretion --material true --index MIX --text late"))
        .contains("awaiting-committee");
    assertThat(office.column("notices", 2)).containsExactly("Exercise of discretion (P1)");
    office.approve("P2");
    assertThat(office.notice("Exercise of discretion (P2)")).contains("late");
  }
}
