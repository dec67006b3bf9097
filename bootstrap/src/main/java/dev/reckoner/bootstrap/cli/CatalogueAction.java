package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.catalogue.Selection;
import dev.reckoner.application.inquiry.IndexInquiry;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.wiring.Formats;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.publication.PublicationTime;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * A command about indices: an installation's, or with no home the built-in ones and the user's own.
 */
public abstract class CatalogueAction extends HomeAction {
  @Option(
      names = "--definitions",
      paramLabel = "PATH",
      description = "Without --home: your own indices, checked and shown beside the built-in ones.")
  List<Path> definitions = new ArrayList<>();

  @Mixin protected FormatOption format;

  @Inject IndexInquiry indexInquiry;

  protected abstract void show(Terminal terminal, IndexInquiry indices, Request request)
      throws IOException;

  @Override
  protected final boolean writes() {
    return false;
  }

  @Override
  protected final int run(Terminal terminal, Request request) throws IOException {
    if (!definitions.isEmpty()) {
      throw Refusal.of(
          "an installation has its own definitions; give either --home or --definitions");
    }
    show(terminal, indexInquiry, request);
    return Exit.DONE;
  }

  @Override
  protected final boolean needsHome() {
    return false;
  }

  @Override
  protected final int runWithoutHome(Terminal terminal) throws IOException {
    Selection selection =
        Selection.of(
            Formats.definitions(), InputFiles.definitions(terminal, definitions), List.of());
    show(
        terminal,
        IndexInquiry.of(selection.rules(), PublicationTime.dayOf(Instant.now())),
        Request.by(Actor.SANDBOX));
    return Exit.DONE;
  }
}
