package dev.reckoner.bootstrap.cli.data;

import dev.reckoner.application.intake.HeldValues;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Picks among the suspect values. */
final class HeldOptions {
  @Option(
      names = "--series",
      paramLabel = "ID",
      description = "Those of a series or a futures root.")
  @Nullable String series;

  @Option(names = "--date", paramLabel = "DATE", description = "Those of a date.")
  @Nullable LocalDate date;

  @Option(names = "--vendor", paramLabel = "NAME", description = "Those of a vendor.")
  @Nullable String vendor;

  HeldValues.Choice get() {
    return new HeldValues.Choice(series, date, vendor);
  }
}
