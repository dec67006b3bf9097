package dev.reckoner.domain.edition;

import dev.reckoner.domain.fact.Rule;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;

/**
 * An installation's step from one edition to the next. It is a rule like any other, so a case can
 * keep it from the indices whose official levels it would change.
 */
public record Adoption(int edition) implements Rule {
  public static final String SUBJECT = "engine";

  /** One for each edition after the first of two, up to the second. */
  public static List<Adoption> between(Edition from, Edition to) {
    return from.successors().stream()
        .filter(each -> each.compareTo(to) <= 0)
        .map(each -> new Adoption(each.number()))
        .toList();
  }

  /**
   * Where some steps lead from the first edition. One that is missing ends the way, so that a later
   * edition never brings in a declined correction with it.
   */
  public static Edition reachedBy(Collection<Adoption> steps) {
    steps.forEach(step -> Edition.of(step.edition()));
    int reached = 1;
    while (steps.contains(new Adoption(reached + 1))) {
      reached++;
    }
    return Edition.of(reached);
  }

  @Override
  public String subject() {
    return SUBJECT;
  }

  @Override
  public LocalDate bearsFrom() {
    return ALWAYS;
  }

  @Override
  public String key() {
    return Integer.toString(edition);
  }

  @Override
  public String describe() {
    return "edition " + edition + " of the engine";
  }
}
