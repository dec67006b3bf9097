package dev.reckoner.application.oversight;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.restatement.Impact;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an act would do. It is kept under the proposal's id.
 *
 * @param id new each time that it is shown afresh
 * @param indices all that it reaches, through any depth of nesting
 * @param terms the rules that it adds or changes, in words
 * @param levels those of days that can be calculated already, as {@link Impact#lines}
 * @param backTest likewise, had the act been in force from {@code backTestFrom}
 * @param handover for a takeover: each state, the last days reconciled, and our first levels
 */
public record Preview(
    String id,
    List<String> indices,
    List<String> terms,
    List<WeightChange> weights,
    String levels,
    @Nullable LocalDate backTestFrom,
    String backTest,
    List<String> warnings,
    @Nullable List<String> handover) {
  public static final Kind<Preview> KIND =
      new Kind<>("preview", Preview.class, Preview::describe, Disclosure.decision());

  /** A target weight, to 12 decimals. It is zero where the index lacks the component. */
  public record WeightChange(String index, String component, BigDecimal before, BigDecimal after) {}

  static Preview of(View view, String proposal) {
    return view.latest(KIND, Set.of(proposal)).orElseThrow().entry();
  }

  public List<String> handoverLines() {
    return handover == null ? List.of() : handover;
  }

  /** Old and new, in points and basis points. */
  public Sheet levelSheet() {
    return Impact.ofLevels(levels).sheet();
  }

  public Sheet backTestSheet() {
    return Impact.ofLevels(backTest).sheet();
  }

  public Sheet weightSheet() {
    Sheet.Builder sheet =
        new Sheet.Builder(Sheet.Kind.NOTICE, "weights", Sheet.INDEX, "component", "old", "new");
    weights.forEach(
        change -> sheet.add(change.index(), change.component(), change.before(), change.after()));
    return sheet.build();
  }

  /**
   * Whether all that an earlier preview showed is still so. Days that have come since are its
   * knock-on effect.
   */
  boolean bearsOut(Preview shown) {
    return indices.equals(shown.indices)
        && terms.equals(shown.terms)
        && weights.equals(shown.weights)
        && includes(levels, shown.levels)
        && includes(backTest, shown.backTest);
  }

  private static boolean includes(String lines, String earlier) {
    return lines.lines().collect(Collectors.toSet()).containsAll(earlier.lines().toList());
  }

  private String describe() {
    return "impact " + id + (indices.isEmpty() ? "" : " on " + Kind.firstOf(indices));
  }
}
