package dev.reckoner.domain.governance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TallyTest {
  private static final Question QUESTION =
      new Question("E1", "new", Panel.COMMITTEE, List.of("author"));

  /**
   * Each vote is a voter and + (approve), - (reject) or ! (recuse); then ? for advice, or ~ for an
   * older impact.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          short of the quorum                 | 2 | a b c      | a+           | open
          a quorum that agrees                | 2 | a b c      | a+ b+        | approved by a b
          a quorum that refuses               | 2 | a b c      | a- b-        | rejected by a b
          a tie waits for the others          | 2 | a b c      | a+ b-        | open
          the next vote breaks a tie          | 2 | a b c      | a+ b- c+     | approved by a c
          a tie with nobody left fails        | 2 | a b        | a+ b-        | rejected by b
          a recusal can leave nobody          | 2 | a b c      | a+ b- c!     | rejected by b
          a majority short of the quorum      | 3 | a b c      | a+ b+        | open
          a dissent counts for the quorum     | 3 | a b c      | a+ b+ c-     | approved by a b
          voting twice counts once            | 2 | a b c      | a+ a+        | open
          the latest vote stands              | 2 | a b c      | a+ b- b+     | approved by a b
          advice is not counted               | 2 | a b        | a+ b+?       | open
          a vote on an older impact lapses    | 2 | a b c      | a+~ b+       | open
          a recusal outlasts its impact       | 2 | a b c      | a!~ a+ b+    | open
          a recusal takes back a vote         | 2 | a b c      | a+ a! b+     | open
          the author has no vote              | 2 | a b author | a+ author+   | open
          one who has left no longer counts   | 2 | b c        | a+ b+        | open
          """)
  void decides(String story, int quorum, String seated, String votes, String outcome) {
    assertThat(
            tally(quorum, seated, votes)
                .verdict()
                .map(
                    verdict ->
                        (verdict.approved() ? "approved by " : "rejected by ")
                            + String.join(" ", verdict.decidedBy()))
                .orElse("open"))
        .as(story)
        .isEqualTo(outcome);
  }

  @Test
  void saysWhenTooFewAreLeft() {
    assertThat(tally(2, "a b author", "a+").canReachQuorum()).isTrue();
    assertThat(tally(2, "a b author", "a!").describe()).contains("too few people");
  }

  @ParameterizedTest
  @CsvSource({"COMMITTEE,4", "ADMINISTRATOR,1", "SECOND_PERSON,1"})
  void onlyTheCommitteeHasAQuorum(Panel panel, int quorum) {
    assertThat(panel.quorum(new Policy(4, true))).isEqualTo(quorum);
  }

  private static Tally tally(int quorum, String seated, String votes) {
    return Tally.of(
        QUESTION,
        Arrays.stream(votes.split(" ", -1)).map(TallyTest::vote).toList(),
        Set.of(seated.split(" ", -1)),
        new Policy(quorum, false));
  }

  private static Vote vote(String text) {
    Vote.Choice choice =
        text.contains("+")
            ? Vote.Choice.APPROVE
            : text.contains("-") ? Vote.Choice.REJECT : Vote.Choice.RECUSE;
    return new Vote(
        "E1",
        text.contains("~") ? "old" : "new",
        text.replaceAll("\\W", ""),
        choice,
        text.contains("?"),
        "why",
        Instant.EPOCH);
  }
}
