package dev.reckoner.bootstrap.oversight;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleChangeTest {
  @TempDir Path directory;

  private static String version(Office office, String weights) {
    return " --definitions "
        + office.operator.file(
            "version.yaml",
            Office.basket("MIX", "weights: " + weights).replace("business day 1", "wednesday"));
  }

  @Test
  void aMaterialChangeNeedsThirtyDaysFromItsApproval() {
    Office office = new Office(directory);
    String change = "propose material-change" + version(office, "{A: 1}") + " --date ";
    assertThat(office.refused("admin-1", change + "2024-02-03"))
        .contains("30 calendar days", "2024-02-04 or later");

    // The preview shows the terms, the weights and a back-test. From the 3rd, MIX would have held A
    // alone.
    assertThat(office.ok("admin-1", change + "2024-02-04 --preview"))
        .contains("MIX weighting: A 0.5, B 0.5 -> A 1", "Back-test from 2024-01-03")
        .containsPattern("MIX +B +0.5 +0\n");
    assertThat(office.column("proposals", 0)).isEmpty();
    office.ok("admin-1", change + "2024-02-04");
    assertThat(office.refused("reader", "proposals")).contains("may not read proposals");

    // It was in time when it was proposed, and is not once midnight has passed.
    office.at("2024-01-05T23:59:59").ok("member-1", "vote P1 approve");
    assertThat(office.at("2024-01-06T00:00:00").refused("member-2", "vote P1 approve"))
        .contains("can no longer be enacted", "2024-02-05 or later");
    assertThat(office.refused("agent-1", "proposals withdraw P1")).contains("another's");
    office.ok("admin-1", "proposals withdraw P1");

    office.ok("admin-1", change + "2024-02-05");
    office.at("2024-01-06T23:59:59").approve("P2");
    assertThat(office.notice("Material change"))
        .contains("Effective: 2024-02-05", "MIX, TOP", "for the oversight committee");
    office.through("2024-03-06").expect(0);
    assertThat(office.level("MIX", "2024-01-31")).isEqualTo("110.5000");
    assertThat(office.ok("agent-1", "holdings MIX --format csv"))
        .contains(",A,")
        .doesNotContain(",B,");
    office.assertHistoryStands();
  }

  @Test
  void theCommitteeCanShortenTheNoticeOrRefuse() {
    Office office = new Office(directory);
    String change =
        "propose material-change" + version(office, "{A: 1}") + " --notice-days 5 --date ";
    assertThat(office.refused("agent-2", change + "2024-01-09")).contains("5 calendar days");
    assertThat(office.ok("agent-2", change + "2024-01-10")).contains("notice shortened to 5 days");
    assertThat(office.refused("agent-2", "vote P1 approve")).contains("their own");
    office.ok("member-1", "vote P1 approve");
    assertThat(office.ok("member-2", "vote P1 reject")).contains("rejected");
    assertThat(office.column("proposals", 1)).containsExactly("rejected");
    assertThat(office.column("notices", 2)).isEmpty();
    assertThat(office.ok("agent-1", "indices show MIX")).doesNotContain("2024-01-10");
  }

  @Test
  void aProposalWhoseImpactChangesMustBeShownAgain() {
    Office office = new Office(directory);
    office.ok(
        "agent-1", "propose material-change" + version(office, "{A: 1}") + " --date 2024-03-01");
    office.ok("member-1", "vote P1 approve");

    // New days are only its knock-on effect. A revised price that it showed is not.
    office.through("2024-01-08");
    assertThat(office.ok("agent-1", "proposals refresh P1")).contains("not stale");
    office.load("agent-1", "2024-01-05,A,104");
    office.ok("agent-1", "run");
    assertThat(office.refused("member-2", "vote P1 approve")).contains("P1 is stale");
    office.ok("member-2", "proposals refresh P1");
    assertThat(office.ok("member-2", "vote P1 approve")).contains("1 to approve");
    assertThat(office.ok("member-1", "proposals show P1 --all"))
        .contains("(lapsed)", "weights: {A: 1}");
    assertThat(office.ok("member-1", "vote P1 approve")).contains("P1 is approved");
  }

  @Test
  void aCoreSetAppliesFromOneMonthAfterItsAnnouncement() {
    Office office =
        new Office(
            directory,
            Office.INDICES
                + """
                - {id: few, type: universe, commodities: [{name: Tin, group: Metal, f0: A}, {name: Zinc, group: Metal, f0: B}, {name: Oats, group: Grain, f0: C}]}
                - {type: core-set, universe: few, commodities: [Tin, Oats]}
                """
                + Office.basket(
                    "METAL", "weighting: {rule: ex-sector, universe: few, sector: Grain}"));
    String change = "propose core-set --universe few --add zinc";
    assertThat(office.refused("admin-1", change + " --date 2024-02-04")).contains("one month");
    office.ok("admin-1", change + " --date 2024-02-05 --preview");
    assertThat(office.refused("admin-1", change + " --remove Zinc")).contains("not core");
    assertThat(office.ok("admin-1", change))
        .containsPattern("METAL +A +1 +0.5")
        .containsPattern("METAL +B +0 +0.5")
        .contains("Back-test");

    // With no date of its own it follows the vote, and so misses February's rebalancing.
    office.through("2024-01-10");
    office.approve("P1");
    assertThat(office.notice("Change to the core set")).contains("Effective: 2024-02-10");
    office.through("2024-02-29");
    assertThat(office.ok("agent-1", "holdings METAL --format csv")).doesNotContain(",B,");
    office.through("2024-03-05");
    assertThat(office.ok("agent-1", "holdings METAL --format csv")).contains(",B,");
    office.assertHistoryStands();
  }

  @Test
  void newIndicesAndReferenceDataAreApprovedFirst() {
    Office office = new Office(directory);
    String propose = "propose new-index --definitions ";
    assertThat(
            office.refused(
                "admin-1",
                propose + office.operator.file("a.yaml", Office.basket("A", "weights: {C: 1}"))))
        .contains("supplied series named A");
    assertThat(
            office.refused(
                "admin-1",
                propose
                    + office.operator.file("mix.yaml", Office.basket("MIX", "weights: {C: 1}"))))
        .contains("mix.yaml:1", "exists already");
    assertThat(
            office.ok(
                "admin-1",
                propose
                    + office.operator.file("new.yaml", Office.basket("NEW", "weights: {MIX: 2}"))))
        .containsPattern("2024-01-05 +NEW +103.0000")
        .contains("no live-date");
    office.refused("agent-1", "levels --index NEW");
    office.approve("P1");
    assertThat(office.level("NEW", "2024-01-05")).isEqualTo("103.0000");

    // A coming holiday is reference data. A past one is an error.
    String holiday = "propose reference-data --definitions ";
    assertThat(
            office.refused(
                "agent-1",
                holiday
                    + office.operator.file(
                        "past.yaml", "- {id: WEEK, type: calendar, closed: [2024-01-03]}")))
        .contains("would change the official level", "cases report");
    office.ok(
        "agent-1",
        holiday
            + office.operator.file(
                "coming.yaml", "- {id: WEEK, type: calendar, closed: [2024-01-09]}"));
    office.ok("admin-1", "vote P2 approve");
    office.through("2024-01-10");
    assertThat(office.column("levels --index MIX --from 2024-01-08", 0))
        .containsExactly("2024-01-08", "2024-01-10");

    // A built-in index brings those that it is built on.
    assertThat(
            office.refused(
                "agent-1",
                "propose substitution --outgoing B --incoming MQCP807E --date 2024-01-11"))
        .contains("not installed");
    office.ok("agent-1", "propose new-index --index MQCP101E-TR");
    office.approve("P3");
    assertThat(office.column("indices list", 0)).contains("MQCP101E-TR", "MQCP101E");
    office.assertHistoryStands();
  }

  @Test
  void theYearlyReviewIsAskedForUntilTheCommitteeHasIt() {
    Office office = new Office(directory);
    assertThat(office.at("2024-12-05T23:59:59").as("agent-1", "run").err())
        .doesNotContain("yearly review");
    assertThat(office.at("2024-12-06T00:00:00").as("agent-1", "run").err())
        .contains("yearly review is due on 2025-01-05");
    assertThat(office.as("agent-1", "run").err()).doesNotContain("yearly review");
    assertThat(office.at("2025-01-06T09:00").as("agent-1", "run").err())
        .contains("yearly review was due");
    assertThat(office.column("agenda --all", 0)).containsExactly("review");

    assertThat(office.refused("agent-1", "propose review --index MIX --text fine"))
        .contains("administrator");
    office.ok("admin-1", "propose review --index MIX --index TOP --text", "No change is needed.");
    office.approve("P1");
    assertThat(office.notice("Yearly review")).contains("No change is needed.");
    assertThat(office.column("agenda --all", 0)).isEmpty();
    assertThat(office.at("2025-12-07T09:00").ok("admin-1", "agenda")).contains("due on 2026-01-06");
  }
}
