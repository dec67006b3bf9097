package dev.reckoner.application.clock;

import java.time.Instant;

/** The one way in which a sandbox's clock goes backwards. */
@FunctionalInterface
public interface SandboxClock {
  void setBack(Instant to);
}
