package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.application.intake.MarketFiles;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.SourceFile;
import java.util.List;

/** Reads market data, events and reference data in whatever form they arrive. */
public final class VendorFiles implements MarketFiles {
  private final VendorMappings mappings;

  public VendorFiles(VendorMappings mappings) {
    this.mappings = mappings;
  }

  @Override
  public List<Reading> read(SourceFile file, ReadOptions options) {
    if (file.content().length > Allowance.BYTES) {
      throw Allowance.tooLarge(file.name(), "the file is");
    }
    Allowance allowance = new Allowance();
    return new Unpacking(allowance, new Recognition(options, mappings, allowance)).read(file, 0);
  }
}
