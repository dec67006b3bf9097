package dev.reckoner.bootstrap.cli.oversight;

import dev.reckoner.application.restatement.Effect;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Progress;
import dev.reckoner.bootstrap.cli.Terminal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a corrected rule is brought. */
final class CorrectionOptions {
  @Option(
      names = "--built-in",
      description = "Takes the correction from this release, as 'indices diff' shows it.")
  boolean builtIn;

  @Option(
      names = "--preview",
      description = "Shows which levels the correction would change, and records nothing.")
  boolean preview;

  @Option(
      names = "--impact",
      paramLabel = "ID",
      description = "Refuses unless the impact is still the one that --preview showed.")
  @Nullable String impact;

  int show(Terminal terminal, Supplier<Effect> work) {
    Effect effect = Progress.during(terminal, "Working out the impact", work);
    Printout page = new Printout(terminal, false);
    page.line("A preview; nothing is recorded.");
    page.effect(effect);
    page.line("\nNext: the same command with --impact " + effect.id() + " in place of --preview");
    return Exit.DONE;
  }
}
