package dev.reckoner.domain.governance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who may do what, and who has a voice on a question that Ann raised. Rex is recused from it. */
class AuthorityTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a member decides in committee      | bob | VOTING_MEMBER   | COMMITTEE     | false |
          an adviser advises the committee   | bob | ADVISORY_MEMBER | COMMITTEE     | true  |
          an adviser is no second person     | bob | ADVISORY_MEMBER | SECOND_PERSON | false | may not decide
          the administrator has no seat here | bob | ADMINISTRATOR   | COMMITTEE     | false | may not decide
          the administrator's own matters    | bob | ADMINISTRATOR   | ADMINISTRATOR | false |
          the author                         | ann | VOTING_MEMBER   | COMMITTEE     | false | ann raised E1
          one who is recused                 | rex | VOTING_MEMBER   | COMMITTEE     | false | rex is recused
          """)
  void aVoiceNeedsASeatAndNoInterest(
      String story, String name, Role role, Panel panel, boolean advice, String refusal) {
    Actor actor = new Actor(name, Set.of(role));
    Tally tally = tally(panel, List.of(), List.of(), List.of());
    assertThat(tally.isAdviceFrom(actor)).isEqualTo(advice);
    assertThat(tally.isOpenTo(actor)).isEqualTo(refusal == null);
    if (refusal == null) {
      assertThatNoException().isThrownBy(() -> tally.requireVoice(actor, Vote.Choice.APPROVE));
    } else {
      assertThatThrownBy(() -> tally.requireVoice(actor, Vote.Choice.APPROVE))
          .hasMessageContaining(refusal);
    }
  }

  @Test
  void theAuthorMayStillRecuse() {
    Tally tally = tally(Panel.COMMITTEE, List.of(), List.of(), List.of());
    assertThatNoException()
        .isThrownBy(
            () ->
                tally.requireVoice(
                    new Actor("ann", Set.of(Role.VOTING_MEMBER)), Vote.Choice.RECUSE));
  }

  @Test
  void aTallyNamesThoseAwaitedOnlyWhileItIsOpen() {
    assertThat(tally(Panel.COMMITTEE, List.of("a"), List.of("b"), List.of("c")).describe())
        .isEqualTo("1 to approve, 1 to reject, quorum 2; yet to vote: c");
    assertThat(tally(Panel.COMMITTEE, List.of("a", "b"), List.of(), List.of("c")).describe())
        .isEqualTo("2 to approve, 0 to reject, quorum 2");
    assertThat(tally(Panel.COMMITTEE, List.of(), List.of("b"), List.of()).describe())
        .doesNotContain("yet to vote")
        .endsWith("the role voting-member");
  }

  @Test
  void aRefusalNamesTheActAndTheRolesThatMayDoIt() {
    assertThatThrownBy(() -> new Actor("rita", Set.of(Role.READER)).require(Permission.BACK_UP))
        .hasMessage(
            "user rita may not take a backup; sign in with the role calculation-agent or"
                + " administrator");
  }

  @Test
  void aReaderOnlyReadsWhatIsPublishedAndKeepsAnAccount() {
    User reader = User.of("rita", Set.of(Role.READER));
    assertThat(Arrays.stream(Permission.values()).filter(reader::may))
        .containsExactly(Permission.READ_PUBLISHED, Permission.KEEP_OWN_ACCOUNT);
  }

  @Test
  void aDisabledUserMayDoNothing() {
    assertThat(Permission.values())
        .noneMatch(new User("ann", Set.of(Role.ADMINISTRATOR), true)::may);
  }

  @Test
  void aUserNeedsARole() {
    assertThatThrownBy(() -> User.of("ann", Set.of())).hasMessageContaining("would have no role");
  }

  @Test
  void onlyTheSandboxsOwnUserSetsItUpWithoutAnAdministrator() {
    assertThat(Actor.SANDBOX.may(Permission.KEEP_USERS)).isTrue();
    assertThat(Actor.SANDBOX.may(Permission.DECIDE_AS_ADMINISTRATOR)).isFalse();
    assertThat(new Actor("ann", Actor.SANDBOX.roles()).may(Permission.KEEP_USERS)).isFalse();
  }

  private static Tally tally(
      Panel panel, List<String> approving, List<String> rejecting, List<String> awaited) {
    return new Tally(
        new Question("E1", "7", panel, List.of("ann")),
        2,
        approving,
        rejecting,
        List.of("rex"),
        awaited);
  }
}
