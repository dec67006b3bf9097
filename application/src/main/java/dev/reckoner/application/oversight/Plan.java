package dev.reckoner.application.oversight;

import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.governance.Requirement;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An act, worked out against the ledger as it stands.
 *
 * @param effective null if it has no date
 * @param indices those that it concerns directly
 * @param facts what the engine is to know, each with its file and line, or with nothing
 */
record Plan(
    String summary,
    Requirement requirement,
    @Nullable LocalDate effective,
    List<String> indices,
    Map<Fact, String> facts) {
  static Plan of(
      String summary,
      Requirement requirement,
      @Nullable LocalDate effective,
      List<String> indices,
      List<? extends Fact> facts) {
    Map<Fact, String> placeless = new LinkedHashMap<>();
    facts.forEach(fact -> placeless.put(fact, ""));
    return new Plan(summary, requirement, effective, indices, placeless);
  }
}
