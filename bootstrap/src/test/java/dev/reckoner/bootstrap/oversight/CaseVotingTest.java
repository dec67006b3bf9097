package dev.reckoner.bootstrap.oversight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Agenda;
import dev.reckoner.application.watch.Concern;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.governance.Actor;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseVotingTest {
  private Office office;

  @BeforeEach
  void open(@TempDir Path directory) {
    office = new Office(directory);
  }

  /**
   * On 12 January the vendor says that A was 103 on the 4th, not 102. The window closed on the 9th.
   */
  private void lateCorrection(String by) {
    office.through("2024-01-12");
    office.load(by, "2024-01-04,A,103");
    office.ok("agent-1", "run");
  }

  private String impact() {
    return office.column("cases", 10).get(0);
  }

  @Test
  void theCommitteeRestatesWhatItWasShown() {
    lateCorrection("agent-2");
    assertThat(office.ok("member-1", "cases show E1"))
        .contains(
            "awaiting-committee",
            "A 2024-01-04: 102 -> 103",
            "until 2024-01-09T23:59:59-05:00; it was known outside it")
        .containsPattern("2024-01-04 +MIX +101.0000 +101.5000 +0.5000 +49.5050")
        .containsPattern("2024-01-04 +TOP");
    assertThat(office.ok("member-1", "agenda")).contains("E1");

    // The member who brought the correction has no vote, nor has anyone off the committee.
    assertThat(office.ok("agent-2", "agenda")).doesNotContain("E1");
    assertThat(office.refused("agent-2", "vote E1 approve")).contains("nobody decides their own");
    assertThat(office.refused("admin-1", "vote E1 approve")).contains("voting-member");
    assertThat(office.refused("member-1", "vote E1 approve --reason=")).contains("with its reason");
    assertThat(office.refused("member-1", "vote E1 approve --impact 1-00000000"))
        .contains("now shows impact " + impact());

    // Advice and one vote are no quorum, and a day goes by.
    office.ok("adviser", "vote E1 approve");
    assertThat(office.ok("member-1", "vote E1 approve --impact " + impact()))
        .contains("1 to approve", "yet to vote: member-2");
    assertThat(office.ok("member-1", "agenda")).doesNotContain("E1");
    office.through("2024-01-15");
    assertThat(office.level("MIX", "2024-01-04")).isEqualTo("101.0000");

    office.ok("member-1", "minutes add E1 --text", "Heard the vendor.\u001b[2J");
    office.ok("member-2", "vote E1 approve");
    assertThat(office.level("TOP", "2024-01-04")).isEqualTo("101.5000");
    assertThat(office.notice("Restatement E1")).contains("Decided by: member-1, member-2");
    assertThat(office.ok("agent-1", "cases show E1"))
        .contains("adviser: approve (advice, not counted)", "Heard the vendor.")
        .doesNotContain("\u001b");
    assertThat(office.ok("reader", "cases show E1"))
        .contains("restated")
        .doesNotContain("adviser", "Heard");
    assertThat(office.refused("member-1", "vote E1 reject")).contains("it is restated");
    office.ok("agent-1", "verify");
  }

  @Test
  void aChangedImpactMakesTheVotesLapse() {
    lateCorrection("agent-1");
    office.ok("member-1", "vote E1 approve");
    office.ok("agent-2", "vote E1 recuse");
    String shown = impact();

    // As soon as another price is loaded, before any run, the case takes no votes.
    office.load("agent-1", "2024-01-04,B,51");
    assertThat(office.refused("member-2", "vote E1 approve")).contains("stale");
    office.ok("agent-1", "run");
    assertThat(impact()).isEqualTo(shown);

    // Once that one is restated, this one starts from other levels.
    office.approve("E2");
    assertThat(impact()).isNotEqualTo(shown);
    assertThat(office.ok("member-2", "vote E1 approve")).contains("1 to approve");
    assertThat(office.ok("member-2", "cases show E1"))
        .contains("member-1: approve, on impact " + shown + " (lapsed)");
    assertThat(office.refused("agent-2", "vote E1 approve")).contains("recused");

    // The agent alerts once for each key, so the new impact calls the committee again.
    String key = "decision E1 " + impact();
    try (Workplace workplace =
        Workplace.open(new Home(office.operator.path("home")), Map.of(), false)) {
      assertThat(Workplaces.get(workplace, Agenda.class).decisionsAwaited(Request.by(Actor.AGENT)))
          .extracting(Concern::key)
          .contains(key);
    }
  }

  @Test
  void aDeclinedCaseCanBeReopened() {
    lateCorrection("agent-1");
    office.ok("admin-1", "policy --quorum 3");
    office.ok("member-1", "vote E1 reject");
    office.ok("member-2", "vote E1 reject");
    assertThat(office.refused("agent-1", "cases reopen E1")).contains("only a declined case");
    office.ok("agent-2", "vote E1 approve");
    assertThat(office.column("cases", 1)).containsExactly("declined");
    assertThat(office.notice("Material error E1: declined")).contains("published levels stand");

    office.through("2024-01-17");
    office.ok("admin-1", "policy --quorum 2");
    office.ok("agent-2", "cases reopen E1");
    assertThat(office.column("cases", 1)).containsExactly("awaiting-committee");
    assertThat(office.refused("agent-2", "vote E1 approve")).contains("their own");
    office.approve("E1");
    assertThat(office.level("MIX", "2024-01-04")).isEqualTo("101.5000");
    office.ok("agent-1", "verify");
  }

  @Test
  void aReportDatesTheCorrectionThatFollowsIt() {
    office.through("2024-01-12");
    String report = "cases report input a --date 2024-01-04 --aware-at ";
    assertThat(office.refused("agent-1", report + Operator.newYork("2024-01-12T18:00:01")))
        .contains("in the future");
    assertThat(office.refused("agent-1", report + Operator.newYork("2024-01-03T12:00")))
        .contains("cannot have been known");
    assertThat(office.refused("agent-1", "cases report input TYPO --date 2024-01-04"))
        .contains("no index reads");
    office.refused("reader", "cases report input A --date 2024-01-04");
    office.ok("member-1", report + Operator.newYork("2024-01-09T23:59:59"));
    assertThat(office.refused("agent-1", "cases report input A --date 2024-01-04"))
        .contains("already, as E1");
    office.ok("agent-1", "cases report input B --date 2024-01-04");
    assertThat(office.refused("agent-2", "cases withdraw E2")).contains("another's report");
    office.ok("agent-1", "cases withdraw E2");

    office.load("agent-1", "2024-01-04,A,103");
    office.ok("agent-1", "run");
    assertThat(office.column("cases", 1)).containsExactly("restated", "withdrawn");
    assertThat(office.refused("member-1", "cases withdraw E1")).contains("no longer a report");
  }

  @Test
  void aWrongDefinitionOrCalendarIsCorrectedThroughACase() {
    String report = "cases report definition --definitions ";
    String fixed =
        office.operator.file("fixed.yaml", Office.basket("MIX", "weights: {A: 0.6, B: 0.4}"));
    assertThat(office.refused("member-1", report + fixed)).contains("calculation-agent");

    // A change to the future, or a new index, cannot come in as a correction.
    assertThat(
            office.refused(
                "agent-1",
                report
                    + office.operator.file(
                        "later.yaml",
                        Office.basket(
                            "MIX",
                            "weights: {A: 0.5, B: 0.5}, dated-weights: [{from: 2024-03-01, weights:"
                                + " {A: 1}}]"))))
        .contains("change of methodology");
    assertThat(
            office.refused(
                "agent-1",
                report + office.operator.file("new.yaml", Office.basket("NEW", "weights: {A: 1}"))))
        .contains("new.yaml:1", "'propose'");

    office.ok("member-1", "cases report definition mix");
    office.ok("agent-1", "cases correct E1 " + fixed);
    office.ok("agent-1", "run");
    assertThat(office.level("TOP", "2024-01-03")).isEqualTo("100.6000");

    office.ok(
        "agent-1",
        "cases report calendar WEEK --definitions "
            + office.operator.file(
                "closed.yaml", "- {id: WEEK, type: calendar, closed: [2024-01-03]}"));
    office.ok("agent-1", "run");
    assertThat(office.level("MIX", "2024-01-03")).isEmpty();

    // The engine, asked to calculate everything again, finds nothing wrong.
    office.ok("agent-1", "cases report engine");
    office.ok("agent-1", "run");
    assertThat(office.column("cases", 1)).containsExactly("restated", "restated", "no-effect");
    office.ok("agent-1", "verify");
  }
}
