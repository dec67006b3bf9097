package dev.reckoner.bootstrap;

import dev.reckoner.bootstrap.cli.Cli;
import dev.reckoner.bootstrap.cli.Terminal;
import java.util.List;

/** Runs one command, and exits with its status. */
public final class Reckoner {
  private Reckoner() {}

  public static void main(String[] args) {
    System.exit(Cli.run(Terminal.ofThisProcess(), List.of(args)));
  }
}
