package dev.reckoner.application.reference;

import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Says that an index is reconciled with a series of the other side. The last one for an index and a
 * side stands.
 *
 * @param series their name for the index; null once it is no longer reconciled
 * @param tolerance in basis points
 */
public record Pairing(String index, OtherSide side, @Nullable String series, BigDecimal tolerance) {
  public static final Kind<Pairing> KIND =
      new Kind<>("pairing", Pairing.class, Pairing::describe, Disclosure.never());

  /** Those in force for a side, by index. */
  public static Map<String, Pairing> of(View view, OtherSide side) {
    Map<String, Pairing> standing = new TreeMap<>();
    for (Recorded<Pairing> each : view.all(KIND)) {
      if (each.entry().side == side) {
        standing.put(each.subject(), each.entry());
      }
    }
    standing.values().removeIf(pairing -> pairing.series == null);
    return standing;
  }

  public static Pairing get(View view, String index, OtherSide side) {
    return of(view, side).values().stream()
        .filter(each -> each.index.equalsIgnoreCase(index))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "no index '"
                        + index
                        + "' is reconciled with "
                        + side.title()
                        + "; load its reference levels",
                    Remedy.Use.LOAD_REFERENCE));
  }

  /** For each index whose pairing has ever been ended, the last commit that did so. */
  static Map<String, Long> ends(View view, OtherSide side) {
    return view.all(KIND).stream()
        .filter(each -> each.entry().side == side && each.entry().series == null)
        .collect(Collectors.toMap(Recorded::subject, Recorded::commit, Math::max));
  }

  private String describe() {
    return series == null
        ? "no longer reconciled with " + side.title()
        : "reconciled with "
            + series
            + " of "
            + side.title()
            + ", within "
            + tolerance.toPlainString()
            + " bp";
  }
}
