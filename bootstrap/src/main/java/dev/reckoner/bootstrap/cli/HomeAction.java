package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.config.HomeLock;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.governance.Actor;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command on an installation. */
public abstract class HomeAction implements Action {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @Option(
      names = "--home",
      required = true,
      paramLabel = "DIR",
      description = "The installation's directory.")
  Path directory;

  @Option(
      names = "--now",
      paramLabel = "INSTANT",
      description = "Sets a sandbox's clock, as 2024-01-31T18:00:00-05:00.")
  @Nullable Instant now;

  @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit trail.")
  String reason = "";

  /**
   * Whether it may add to the ledger. A command that only reads does not move a sandbox's clock.
   */
  protected abstract boolean writes();

  protected abstract int run(Terminal terminal, Workplace workplace, Request request)
      throws IOException;

  @Override
  public final int run(Terminal terminal) throws IOException {
    Home home = new Home(terminal.resolve(directory));
    home.requireInstalled();
    try (HomeLock unused = lock(home, terminal);
        Workplace workplace = Workplace.open(home, terminal.environment(), writes())) {
      workplace.setClock(now, writes());
      return run(
          terminal,
          workplace,
          Request.by(workplace.isSandbox() ? Actor.SANDBOX : Actor.AGENT, reason));
    }
  }

  static HomeLock lock(Home home, Terminal terminal) {
    return HomeLock.take(
        home,
        PATIENCE,
        () ->
            terminal.note(
                "Waiting for another command that is using " + home.directory() + " ..."));
  }
}
