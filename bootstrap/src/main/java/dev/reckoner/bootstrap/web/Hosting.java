package dev.reckoner.bootstrap.web;

import dev.reckoner.bootstrap.runtime.Agent;
import dev.reckoner.bootstrap.wiring.Workplace;

/** What the server gives each of its sites. */
public record Hosting(Workplace workplace, Agent agent, SignInLimiter signIns) {
  /**
   * Has the agent do at once whatever a write has made due. The server calls it after every POST,
   * PUT and DELETE.
   */
  public void wake() {
    agent.wake();
  }

  /** Whether clients come over TLS. */
  public boolean isSecure() {
    return workplace.server().tls() != null;
  }
}
