package dev.reckoner.bootstrap.cli;

import java.io.IOException;

/** A command, once its arguments are parsed. */
public interface Action {
  /** Gives the exit status. */
  int run(Terminal terminal) throws IOException;
}
