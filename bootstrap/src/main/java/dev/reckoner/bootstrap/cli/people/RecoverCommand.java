package dev.reckoner.bootstrap.cli.people;

import dev.reckoner.application.clock.Timekeeping;
import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.people.Users;
import dev.reckoner.bootstrap.cli.Action;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.HomeAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.config.HomeLock;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Role;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * It takes no sign-in, since whoever can hold the home can already write to its store. So it is
 * never run by the agent, and it is refused as soon as another administrator could do the reset.
 */
@Command(
    description =
        "It needs no sign-in, and the agent must be stopped. The password is"
            + " RECKONER_NEW_PASSWORD, or is made up and shown once.",
    footer = {"  reckoner users recover --home /var/lib/reckoner --reason 'Password lost'"})
final class RecoverCommand implements Action {
  private static final Actor HOST = new Actor("(host)", Set.of(Role.ADMINISTRATOR));

  @Option(
      names = "--home",
      required = true,
      paramLabel = "DIR",
      description = "The installation's directory.")
  Path directory;

  @Option(
      names = "--reason",
      required = true,
      paramLabel = "TEXT",
      description = "Why, for the audit trail.")
  String reason;

  @Option(
      names = "--time",
      paramLabel = "INSTANT",
      description = "The true time, if the clock must be confirmed first, as by 'clock confirm'.")
  @Nullable Instant time;

  @Inject Ledger ledger;
  @Inject Timekeeping timekeeping;
  @Inject Users users;

  @Override
  public int run(Terminal terminal) {
    Home home = new Home(terminal.resolve(directory));
    home.requireInstalled();
    try (HomeLock unused = HomeAction.lock(home, terminal);
        Workplace workplace =
            Workplace.open(home, terminal.environment(), terminal.clock(), true)) {
      workplace.workflows().inject(this);
      if (Installation.of(ledger.view()).sandbox()) {
        throw Refusal.of("a sandbox needs no recovery; give 'users reset' with no sign-in");
      }
      Request request = Request.by(HOST, reason);
      String administrator = users.soleAdministrator(request).name();
      if (time != null) {
        // There may be nobody else who could sign in to do it.
        terminal.say(timekeeping.confirm(request, time));
      }
      ResetPasswordCommand.reset(terminal, users, request, administrator);
    }
    return Exit.DONE;
  }
}
