package dev.reckoner.bootstrap.cli.people;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.people.Token;
import dev.reckoner.application.people.Tokens;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.publication.PublicationTime;
import java.io.IOException;
import java.time.Instant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(footer = {"  reckoner tokens --home /var/lib/reckoner --user admin"})
final class TokensCommand extends ReadingAction {
  @Mixin FormatOption format;

  @Override
  protected int run(Terminal terminal, Workplace workplace, Request request) throws IOException {
    Instant now = workplace.clock().instant();
    Sheet.Builder table = FormatOption.table("id", "user", "label", "created", "expires", "state");
    for (Token token : workplace.get(Tokens.class).list(request)) {
      table.add(
          token.id(),
          token.user(),
          token.label(),
          PublicationTime.text(token.createdAt()),
          token.expiresAt() == null ? "" : PublicationTime.text(token.expiresAt()),
          token.revoked() ? "revoked" : token.isValidAt(now) ? "valid" : "expired");
    }
    format.print(terminal, table.build());
    return Exit.DONE;
  }
}
