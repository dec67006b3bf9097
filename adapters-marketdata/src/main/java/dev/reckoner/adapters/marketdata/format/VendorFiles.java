package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.DelimitedText;
import dev.reckoner.adapters.marketdata.table.Table;
import dev.reckoner.adapters.marketdata.text.Text;
import dev.reckoner.application.intake.MarketFiles;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.domain.Refusal;
import java.util.List;

/** Reads market data, events and reference data in whatever form they arrive. */
public final class VendorFiles implements MarketFiles {
  private final VendorMappings mappings;

  public VendorFiles(VendorMappings mappings) {
    this.mappings = mappings;
  }

  @Override
  public List<Reading> read(SourceFile file, ReadOptions options) {
    Table table = DelimitedText.of(file.name(), Text.decode(file.content()));
    Layout layout =
        Layouts.find(table)
            .orElseThrow(() -> Refusal.of(file.name() + ": no header such as date,series,value"));
    return List.of(
        Transcript.of(
            file.name(),
            options,
            mappings,
            new Allowance(Allowance.BYTES),
            transcript -> {
              if (table.hasDecimalPoints()) {
                transcript.notation().presumePoint();
              }
              layout.read(transcript);
            }));
  }
}
