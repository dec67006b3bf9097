package dev.reckoner.application.intake;

import java.util.List;

/** Reads vendors' files, recognising the format by itself. */
@FunctionalInterface
public interface MarketFiles {
  /** Refuses the whole file, naming every bad line, rather than guess at any of it. */
  List<Reading> read(SourceFile file, ReadOptions options);
}
