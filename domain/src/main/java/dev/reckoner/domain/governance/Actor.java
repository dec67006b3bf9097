package dev.reckoner.domain.governance;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** Someone who acts, or the agent itself. */
public record Actor(String name, Set<Role> roles) {
  /** The scheduler, and the workflows that the rules set off by themselves. */
  public static final Actor AGENT = new Actor("(agent)", Set.of(Role.CALCULATION_AGENT));

  /** Whoever uses a sandbox without signing in. */
  public static final Actor SANDBOX =
      new Actor("(sandbox)", Set.of(Role.CALCULATION_AGENT, Role.AUDITOR));

  public Actor {
    roles = Set.copyOf(roles);
  }

  /** Refuses unless the actor has one of some roles. */
  public void require(String act, Role... anyOf) {
    if (Arrays.stream(anyOf).noneMatch(roles::contains)) {
      throw Refusal.of(
          Refusal.Kind.FORBIDDEN,
          name
              + " may not "
              + act
              + "; sign in with the role "
              + Arrays.stream(anyOf).map(Words::of).collect(Collectors.joining(" or ")));
    }
  }
}
