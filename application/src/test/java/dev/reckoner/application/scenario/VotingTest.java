package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Trial.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.restatement.Impact;
import dev.reckoner.domain.governance.Verdict;
import dev.reckoner.domain.governance.Vote;
import dev.reckoner.domain.index.Definition;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How people decide a case. */
class VotingTest extends Scenario {
  private Office office;

  @BeforeEach
  void open() {
    office = start(new Office());
  }

  @Test
  void aRevisedIndicativeLevelLeavesTheVotesStanding() {
    lateCorrection("agent-1");
    office.votesFor("member-1", "E1");

    assertThat(office.loadAs("agent-1", "2024-01-12,A,110").runs().revised()).isEqualTo(2);

    assertThat(office.votesFor("member-2", "E1").approving())
        .containsExactly("member-1", "member-2");
    assertThat(office.cases()).containsExactly("E1 restated");
  }

  @Test
  void aMatterThatALowerQuorumWouldDecideGoesBackToThoseWhoVoted() {
    lateCorrection("agent-2");
    office.setPolicy("admin-1", 3, null);
    office.votesFor("member-1", "E1");
    office.votesFor("member-2", "E1");
    assertThat(office.tasksOf("admin-1")).contains("E1 add a voter");

    office.setPolicy("admin-1", 2, null);

    assertThat(office.tasksOf("member-1")).contains("E1 vote again");
    assertThat(office.votesFor("member-1", "E1").verdict().map(Verdict::approved)).contains(true);
  }

  @Test
  void aSecondPersonChecksARestatementOrSendsItToTheCommittee() {
    assertThat(refusal(() -> office.setPolicy("agent-1", null, true))).contains("administrator");
    office.setPolicy("admin-1", null, true);
    office.at("2024-01-08T09:00");
    office.loadAs("agent-1", "2024-01-04,A,103").run();
    assertThat(office.cases()).containsExactly("E1 awaiting-second-person");

    assertThat(refusal(() -> office.votesFor("agent-1", "E1"))).contains("their own");
    assertThat(refusal(() -> office.vote(Desk.AGENT, "E1", Vote.Choice.APPROVE)))
        .contains("only a named user");
    office.votesFor("agent-2", "E1");
    assertThat(office.value("MIX", "2024-01-04")).isEqualTo("101.5000");

    office.loadAs("agent-1", "2024-01-04,A,104").run();
    office.votesAgainst("admin-1", "E2");
    assertThat(office.cases()).containsExactly("E1 restated", "E2 awaiting-committee");
  }

  @Test
  void aDeclinedCorrectionHidesNoOtherData() {
    office.through("2024-02-12").run();
    Definition inZ = Office.index("MIX", "{A: 0.5, Z: 0.5}");
    Stream<String> history =
        Exchange.FIRST
            .datesUntil(Trial.date("02-13"))
            .filter(Exchange::isWeekday)
            .map(day -> day + ",Z," + (70 + day.getDayOfYear() % 3));
    // A coming version reads Z, so its history reaches the index as the correction does.
    office.propose("agent-1", "minor-change date=2024-03-01", inZ);
    office.votesFor("admin-1", "P1");
    office
        .loadAs(
            "agent-1", Stream.concat(history, Stream.of("2024-01-04,A,103")).toArray(String[]::new))
        .runs();
    assertThat(Impact.of(office.view(), "E1").orElseThrow().inputs())
        .extracting(input -> input.subject() + " " + input.date())
        .containsExactly("A 2024-01-04");
    office.votesAgainst("member-1", "E1");
    office.votesAgainst("member-2", "E1");

    office.report(inZ);
    office.runs();
    office.approve("E2");

    assertThat(office.cases()).containsExactly("E1 declined", "E2 restated");
    // Half a unit of A, at the 102 that stands, and 50 / 72 of Z, which has fallen by 1.
    assertThat(office.value("MIX", "2024-01-04")).isEqualTo("100.3055");
  }

  /**
   * On 12 January the vendor says that A was 103 on the 4th, not 102. The window closed on the 9th.
   */
  private void lateCorrection(String by) {
    office.through("2024-01-12").run();
    office.loadAs(by, "2024-01-04,A,103").runs();
  }
}
