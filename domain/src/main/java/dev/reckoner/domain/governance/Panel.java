package dev.reckoner.domain.governance;

import java.util.List;

/** Those whose approval a matter needs. */
public enum Panel {
  COMMITTEE(Role.VOTING_MEMBER),
  ADMINISTRATOR(Role.ADMINISTRATOR),
  SECOND_PERSON(Role.CALCULATION_AGENT, Role.ADMINISTRATOR, Role.VOTING_MEMBER);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Role> roles;

  Panel(Role... roles) {
    this.roles = List.of(roles);
  }

  /** Any one of them gives a seat. */
  public List<Role> roles() {
    return roles;
  }

  public int quorum(Policy policy) {
    return this == COMMITTEE ? policy.quorum() : 1;
  }
}
