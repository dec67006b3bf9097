package dev.reckoner.bootstrap.cli.people;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.people.Users;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.governance.User;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(footer = {"  reckoner users --home trial"})
final class UsersCommand extends ReadingAction {
  @Mixin FormatOption format;

  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) throws IOException {
    Sheet.Builder table = FormatOption.table("name", "roles", "state");
    for (User user : workplace.get(Users.class).list(request)) {
      table.add(user.name(), user.rolesInWords(), user.disabled() ? "disabled" : "active");
    }
    format.print(terminal, table.build());
    return Exit.DONE;
  }
}
