package dev.reckoner.domain.governance;

/** Those whose approval a matter needs. */
public enum Panel {
  COMMITTEE(Permission.DECIDE_IN_COMMITTEE),
  ADMINISTRATOR(Permission.DECIDE_AS_ADMINISTRATOR),
  SECOND_PERSON(Permission.DECIDE_AS_SECOND_PERSON);

  private final Permission seat;

  Panel(Permission seat) {
    this.seat = seat;
  }

  public Permission seat() {
    return seat;
  }

  public int quorum(Policy policy) {
    return this == COMMITTEE ? policy.quorum() : 1;
  }
}
