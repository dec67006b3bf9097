package dev.reckoner.bootstrap.cli.reconciliation;

import dev.reckoner.application.breaks.Break;
import dev.reckoner.application.breaks.Breaks;
import dev.reckoner.application.breaks.Compared;
import dev.reckoner.application.catalogue.Selection;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.reconciliation.Accounts;
import dev.reckoner.application.reconciliation.Against;
import dev.reckoner.application.reconciliation.Reconciler;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.HomeAction;
import dev.reckoner.bootstrap.cli.ReadingOptions;
import dev.reckoner.bootstrap.cli.SelectionOptions;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.wiring.Formats;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.reconciliation.Findings;
import jakarta.inject.Inject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  reckoner reconcile --data prices.csv --definitions mine.yaml --against theirs.csv",
      "  reckoner reconcile --home trial",
      "  reckoner reconcile --home trial --against theirs.csv --pair OIL=BCOMCL --tolerance 0.5"
    })
final class ReconcileCommand extends HomeAction {
  @Option(
      names = "--against",
      paramLabel = "FILE",
      description =
          "The other side's levels. --series, --column and the like are about these files.")
  List<Path> against = new ArrayList<>();

  @Option(
      names = "--pair",
      paramLabel = "ID=SERIES",
      description = "Their series for one of our indices. By default, the one with its id.")
  List<String> pairs = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "BP",
      description = "By how many basis points a step may differ, beyond rounding. By default, 0.")
  @Nullable BigDecimal tolerance;

  @Option(names = "--from", paramLabel = "DATE", description = "The first day to compare.")
  @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day to compare.")
  @Nullable LocalDate to;

  @Option(
      names = "--data",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Without --home: market data or events, as a file or a folder.")
  List<Path> data = new ArrayList<>();

  @Mixin SelectionOptions selection;

  @Mixin ReadingOptions reading;

  @Mixin FormatOption format;

  @Inject Reconciler reconciler;

  @Inject Breaks breaks;

  @Override
  protected boolean needsHome() {
    return false;
  }

  /** Loading the database's classes would only slow a reconciliation from files. */
  @Override
  public void prepare() {
    Formats.definitions().builtIn();
  }

  @Override
  protected boolean writes() {
    return against.isEmpty();
  }

  @Override
  protected int runWithoutHome(Terminal terminal) throws IOException {
    if (against.isEmpty() || data.isEmpty()) {
      return usage(terminal, "give their levels with --against, and either --data or --home");
    }
    Selection inPlay = selection.of(selection.files(terminal));
    return report(
        terminal,
        Reconciler.fromFiles(
            inPlay, new ReadingOptions().read(terminal, data), theirs(terminal), terminal::warn));
  }

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    if (!data.isEmpty() || selection.hasDefinitions()) {
      return usage(
          terminal,
          "an installation has its own data and definitions; give either --home or those");
    }
    if (against.isEmpty()) {
      return withReferenceLevels(terminal, request);
    }
    return report(terminal, reconciler.reconcile(request, theirs(terminal), terminal::warn));
  }

  /** Brings the installation's breaks up to date, as a run does, and shows the open ones. */
  private int withReferenceLevels(Terminal terminal, Request request) throws IOException {
    if (!pairs.isEmpty()
        || !selection.named().isEmpty()
        || tolerance != null
        || from != null
        || to != null) {
      return usage(
          terminal,
          "--index, --pair, --tolerance, --from and --to go with --against; give their levels with"
              + " it");
    }
    List<Compared> compared = breaks.reconcile(request);
    if (compared.isEmpty()) {
      throw Refusal.of(
          "no index has reference levels; give their file with --against, or load it",
          Remedy.Use.LOAD_REFERENCE);
    }
    compared.stream().map(Compared::problem).filter(Objects::nonNull).forEach(terminal::warn);
    List<Break> open = breaks.list(request, false);
    Sheet.Builder table = FormatOption.table(Accounts.COLUMNS.toArray(String[]::new));
    for (Break each : open) {
      BigDecimal largest =
          Objects.requireNonNullElse(each.largestBasisPoints(), BigDecimal.ZERO).abs();
      table.add(
          each.index(),
          each.firstDate(),
          each.lastDate(),
          each.days().size(),
          largest,
          each.cause(),
          each.subject(),
          each.detail(),
          "");
    }
    if (format.isCsv()) {
      format.print(terminal, table.build());
    } else {
      compared.forEach(
          each ->
              terminal.sayPlain(
                  each.pairing().index()
                      + " against "
                      + each.pairing().side().title()
                      + ": "
                      + each.verdict()));
      for (Break each : open) {
        terminal.sayPlain(each.id() + ": " + each.headline() + "; " + each.why());
        each.detail().lines().forEach(line -> terminal.sayPlain("  " + line));
      }
    }
    return open.isEmpty() ? Exit.DONE : Exit.BREAKS;
  }

  private Against theirs(Terminal terminal) {
    return new Against(
        reading.read(terminal, against), selection.named(), pairs, tolerance, from, to);
  }

  private int report(Terminal terminal, Findings findings) throws IOException {
    if (format.isCsv()) {
      format.print(terminal, Accounts.table(findings.breaks()));
      terminal.note(Accounts.summary(findings));
    } else {
      Accounts.lines(findings.breaks()).forEach(terminal::sayPlain);
      terminal.say(Accounts.summary(findings));
    }
    return findings.breaks().isEmpty() ? Exit.DONE : Exit.BREAKS;
  }

  private static int usage(Terminal terminal, String problem) {
    terminal.note("error: " + problem + "\n'reckoner reconcile --help' shows how it is used.");
    return Exit.USAGE;
  }
}
