package dev.reckoner.bootstrap.cli;

import dev.reckoner.bootstrap.config.AgentAddress;

/**
 * Ends a command's wait for a home, once it is the agent that has it. The command is then
 * forwarded.
 */
final class HomeIsServed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient AgentAddress agent;

  /** With the answers to any prompts. */
  final transient Terminal terminal;

  HomeIsServed(AgentAddress agent, Terminal terminal) {
    super("the agent is serving this home");
    this.agent = agent;
    this.terminal = terminal;
  }
}
