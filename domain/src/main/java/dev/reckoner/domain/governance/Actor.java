package dev.reckoner.domain.governance;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;

/** Someone who acts, or the agent itself. */
public record Actor(String name, Set<Role> roles) {
  /** The scheduler, and the workflows that the rules set off by themselves. */
  public static final Actor AGENT = new Actor("(agent)", Set.of(Role.CALCULATION_AGENT));

  /** Whoever uses a sandbox without signing in. */
  public static final Actor SANDBOX =
      new Actor("(sandbox)", Set.of(Role.CALCULATION_AGENT, Role.AUDITOR));

  /** A sandbox starts with no users, so its anonymous one does what needs no second person. */
  private static final Set<Permission> ALSO_IN_A_SANDBOX =
      Set.of(Permission.KEEP_USERS, Permission.SET_POLICY, Permission.SET_CLOCK_BACK);

  public Actor {
    roles = Set.copyOf(roles);
  }

  public boolean may(Permission permission) {
    return !Collections.disjoint(roles, permission.roles())
        || (equals(SANDBOX) && ALSO_IN_A_SANDBOX.contains(permission));
  }

  public void require(Permission permission) {
    if (!may(permission)) {
      throw Refusal.of(
          Refusal.Kind.FORBIDDEN,
          "user "
              + name
              + " may not "
              + permission.act()
              + "; sign in with the role "
              + permission.roles().stream().map(Words::of).collect(Collectors.joining(" or ")));
    }
  }
}
