package dev.reckoner.domain.governance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "(agent)", "(sandbox)", "two words", "-x", "=cmd", "аdmin", "a\nb"})
  void refusesWhatIsNoName(String name) {
    assertThatThrownBy(() -> User.of(name, Set.of(Role.READER)))
        .hasMessageContaining("cannot be a user's name");
  }

  @ParameterizedTest
  @CsvSource({"CALCULATION_AGENT,ADMINISTRATOR", "VOTING_MEMBER,ADVISORY_MEMBER"})
  void keepsRolesApart(Role one, Role other) {
    assertThatThrownBy(() -> User.of("user-1", Set.of(one, other)))
        .hasMessageContaining("cannot be both");
  }

  @Test
  void theAgentMaySitOnTheCommittee() {
    assertThat(User.of(" Agent-1 ", Set.of(Role.VOTING_MEMBER, Role.CALCULATION_AGENT)))
        .extracting(User::name, User::rolesInWords)
        .containsExactly("agent-1", "calculation-agent voting-member");
  }
}
