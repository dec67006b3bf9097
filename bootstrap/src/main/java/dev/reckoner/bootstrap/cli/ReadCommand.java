package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.bootstrap.wiring.Formats;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.market.DisruptionEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  reckoner read settlements.csv",
      "  reckoner read download.csv --series ESTRON --date-order day-first"
    })
final class ReadCommand implements Action {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = "A file, or a folder of them.")
  List<Path> paths;

  @Mixin ReadingOptions options;

  @Override
  public int run(Terminal terminal) throws IOException {
    List<Reading> readings = options.read(terminal, paths);
    Sheet.Builder table = FormatOption.table("date", "series", "value");
    readings.stream()
        .flatMap(reading -> reading.values().stream())
        .sorted(Comparator.comparing(Reading.Value::date).thenComparing(Reading.Value::series))
        .forEach(value -> table.add(value.date(), value.series(), value.value()));
    List<Fact> facts =
        readings.stream()
            .flatMap(reading -> reading.facts().stream())
            .map(Reading.Stated::fact)
            .toList();
    if (facts.isEmpty() || !table.isEmpty()) {
      Formats.writeCsv(table.build(), terminal.out());
      facts.forEach(fact -> terminal.note(fact.describe()));
    } else {
      Formats.writeCsv(table(facts), terminal.out());
    }
    return Exit.DONE;
  }

  /** A file of events or reference data has no values, so each fact takes a value's place. */
  private static Sheet table(List<Fact> facts) {
    boolean events = facts.stream().allMatch(DisruptionEvent.class::isInstance);
    Sheet.Builder table = FormatOption.table("date", "subject", events ? "event" : "fact");
    facts.stream()
        .sorted(Comparator.comparing(Fact::bearsFrom).thenComparing(Fact::subject))
        .forEach(
            fact ->
                table.add(
                    fact.bearsFrom().equals(Fact.ALWAYS) ? "" : fact.bearsFrom(),
                    fact.subject(),
                    events ? Words.of(((DisruptionEvent) fact).kind()) : fact.describe()));
    return table.build();
  }
}
