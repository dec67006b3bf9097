package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.catalogue.Selection;
import dev.reckoner.application.catalogue.Setup;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.config.HomeLock;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.governance.Actor;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner init --home /var/lib/reckoner",
      "  reckoner init --home trial --sandbox --definitions mine.yaml --now"
          + " 2024-01-02T09:00:00-05:00"
    })
final class InitCommand implements Action {
  @Option(
      names = "--home",
      required = true,
      paramLabel = "DIR",
      description = "The directory to create it in. A reckoner.yaml that is there is kept.")
  Path directory;

  @Option(
      names = "--sandbox",
      description = "For trials: accepts --now, needs no sign-in, and marks all that it publishes.")
  boolean sandbox;

  @Option(
      names = "--now",
      paramLabel = "INSTANT",
      description = "Sets a sandbox's clock, as 2024-01-31T18:00:00-05:00.")
  @Nullable Instant now;

  @Mixin SelectionOptions selection;

  @Override
  public int run(Terminal terminal) {
    Home home = new Home(terminal.resolve(directory));
    if (now != null && !sandbox) {
      throw Refusal.of("--now is accepted only by a sandbox; leave it out, or add --sandbox");
    }
    List<SourceFile> files = selection.files(terminal);
    Selection inPlay = selection.of(files);
    try (HomeLock unused = HomeAction.lock(home, terminal);
        Workplace workplace = Workplace.create(home, terminal.environment())) {
      workplace.clock().set(sandbox, now, Optional.empty(), true);
      workplace
          .get(Setup.class)
          .create(Request.by(sandbox ? Actor.SANDBOX : Actor.AGENT), sandbox, inPlay, files);
      int indices = inPlay.rules().graph().withComponents(inPlay.inPlay()).size();
      terminal.say(
          "Created "
              + (sandbox ? "a sandbox" : "an installation")
              + " of "
              + indices
              + (indices == 1 ? " index" : " indices")
              + " in "
              + directory
              + ".");
      terminal.say("Next: reckoner load --home " + directory + " FILE...");
    }
    return Exit.DONE;
  }
}
