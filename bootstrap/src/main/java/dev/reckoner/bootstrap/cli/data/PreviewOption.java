package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.restatement.Effect;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.oversight.Printout;
import picocli.CommandLine.Option;

/** Shows what an act would do, in place of doing it. */
public final class PreviewOption {
  @Option(
      names = "--preview",
      description = "Shows what would happen, to levels too, and stores nothing.")
  boolean asked;

  public boolean isAsked() {
    return asked;
  }

  /** Ends a preview, and gives its exit status. */
  public static int conclude(Terminal terminal) {
    terminal.note("This was a preview: nothing was stored.");
    return Exit.DONE;
  }

  static int conclude(Terminal terminal, Effect effect) {
    Printout.brief(terminal).effect(effect);
    return conclude(terminal);
  }
}
