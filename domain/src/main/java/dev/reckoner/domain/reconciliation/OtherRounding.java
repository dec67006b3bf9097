package dev.reckoner.domain.reconciliation;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.util.List;

/** Tries another rounding of the level. */
final class OtherRounding {
  private static final int MOST_DIGITS = 12;

  private OtherRounding() {}

  static void tryOn(Lead lead) {
    // A coarser rounding excuses any small difference, so it must be one that all their levels
    // show.
    TheirLevels theirs = requireNonNull(lead.trials.baseline.theirs.get(lead.index.id()));
    List<BigDecimal> bare =
        theirs.written.tailMap(theirs.first).values().stream()
            .map(BigDecimal::stripTrailingZeros)
            .toList();
    attempt(
        lead,
        lead.index,
        bare.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max),
        Rounding.Unit.DECIMALS);
    attempt(
        lead,
        lead.index,
        bare.stream().mapToInt(BigDecimal::precision).reduce(1, Math::max),
        Rounding.Unit.SIGNIFICANT);
    for (Index component : lead.suspects.subList(1, lead.suspects.size())) {
      for (int digits = 1; digits <= MOST_DIGITS; digits++) {
        attempt(lead, component, digits, Rounding.Unit.DECIMALS);
        attempt(lead, component, digits, Rounding.Unit.SIGNIFICANT);
      }
    }
  }

  private static void attempt(Lead lead, Index index, int digits, Rounding.Unit unit) {
    if (digits <= MOST_DIGITS) {
      Rounding other = new Rounding(digits, unit);
      lead.screen(
          Change.ofRules(
              Cause.ROUNDING,
              "",
              Span.ALWAYS,
              index.id(),
              Amendments.always(index, Amendments.ofRounding(other)),
              "They seem to round the level to "
                  + other.text()
                  + ", where "
                  + index.id()
                  + " has "
                  + index.definitionOn(lead.day).rounding().text()
                  + ".",
              "rounding: " + other.text()));
    }
  }
}
