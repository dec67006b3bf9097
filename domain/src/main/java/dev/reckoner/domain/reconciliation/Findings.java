package dev.reckoner.domain.reconciliation;

import java.util.List;

/** What a reconciliation found, in order of index, and then of date. */
public record Findings(List<ComparedIndex> indices, List<Break> breaks) {
  public Findings {
    indices = List.copyOf(indices);
    breaks = List.copyOf(breaks);
  }
}
