package dev.reckoner.bootstrap.cli.oversight;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Proposals;
import dev.reckoner.application.oversight.Votes;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Words;
import jakarta.inject.Inject;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(footer = {"  reckoner proposals show --home trial P1 --all"})
final class ProposalCommand extends ReadingAction {
  @Parameters(
      paramLabel = "ID",
      description = "The proposal. As CSV, only its levels or its back-test are printed.")
  String id;

  @Option(
      names = "--all",
      description = "Shows long tables whole, and the files that came with it.")
  boolean all;

  @Mixin FormatOption format;

  @Inject Proposals proposals;
  @Inject Votes votes;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    Proposals.Dossier dossier = proposals.get(request, id);
    if (format.isCsv()) {
      format.print(
          terminal,
          dossier.preview().backTestFrom() == null
              ? dossier.preview().levelSheet()
              : dossier.preview().backTestSheet());
      return Exit.DONE;
    }
    Printout page = new Printout(terminal, all);
    page.line("Proposal " + dossier.proposal().id() + ": " + Words.of(dossier.proposal().state()));
    page.proposal(dossier);
    if (all) {
      proposals
          .files(request, id)
          .forEach(
              file -> page.list(file.name(), new String(file.content(), UTF_8).lines().toList()));
    }
    page.deliberation(votes.on(request, id));
    return Exit.DONE;
  }
}
