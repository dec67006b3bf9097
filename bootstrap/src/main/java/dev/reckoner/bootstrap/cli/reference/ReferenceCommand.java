package dev.reckoner.bootstrap.cli.reference;

import dev.reckoner.application.breaks.Breaks;
import dev.reckoner.application.breaks.Compared;
import dev.reckoner.application.breaks.ComparedDay;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.reference.Pairing;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.FormatOption;
import dev.reckoner.bootstrap.cli.ReadingAction;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.domain.Words;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner reference --home trial",
      "  reckoner reference show MINE --home trial --format csv"
    })
final class ReferenceCommand extends ReadingAction {
  @Parameters(
      paramLabel = "ID",
      arity = "0..1",
      description = "Shows each recent day of this index. By default, the last day of every index.")
  @Nullable String index;

  @Option(names = "--side", paramLabel = "agent|ticker", description = "Only against this side.")
  @Nullable OtherSide side;

  @Mixin FormatOption format;
  @Inject Breaks breaks;

  @Override
  protected int run(Terminal terminal, Request request) throws IOException {
    List<Compared> all =
        index != null
            ? List.of(breaks.compared(request, index, side))
            : breaks.compared(request).stream()
                .filter(each -> side == null || each.pairing().side() == side)
                .toList();
    format.print(terminal, index != null ? all.get(0).sheet() : lastDays(all));
    all.stream().map(Compared::problem).filter(Objects::nonNull).distinct().forEach(terminal::warn);
    return Exit.DONE;
  }

  private static Sheet lastDays(List<Compared> all) {
    Sheet.Builder table =
        FormatOption.table(
            "index",
            "side",
            "series",
            "tolerance-bp",
            "date",
            "ours",
            "theirs",
            "difference-bp",
            "verdict");
    for (Compared each : all) {
      Pairing pairing = each.pairing();
      Optional<ComparedDay> day = each.lastDay();
      table.add(
          pairing.index(),
          Words.of(pairing.side()),
          Objects.toString(pairing.series()),
          pairing.tolerance(),
          day.<Object>map(ComparedDay::date).orElse(""),
          day.<Object>map(ComparedDay::ours).orElse(""),
          day.<Object>map(ComparedDay::theirs).orElse(""),
          day.<Object>map(ComparedDay::basisPoints).orElse(""),
          each.verdict());
    }
    return table.build();
  }
}
