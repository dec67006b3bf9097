package dev.reckoner.adapters.marketdata.format;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One vendor's symbols and futures roots, in capitals, and the field to read by default. */
record VendorMapping(
    Map<String, Target> symbols, Map<String, Target> roots, @Nullable String field) {
  static final VendorMapping NONE = new VendorMapping(Map.of(), Map.of(), null);

  /** This mapping, with another for whatever this one does not say. */
  VendorMapping over(VendorMapping other) {
    Map<String, Target> allSymbols = new HashMap<>(other.symbols);
    allSymbols.putAll(symbols);
    Map<String, Target> allRoots = new HashMap<>(other.roots);
    allRoots.putAll(roots);
    return new VendorMapping(allSymbols, allRoots, field == null ? other.field : field);
  }
}
