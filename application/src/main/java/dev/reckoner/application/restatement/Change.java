package dev.reckoner.application.restatement;

import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.ErrorKind;
import dev.reckoner.domain.edition.Adoption;
import dev.reckoner.domain.fact.Rule;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An input or a rule that was recorded since the last cycle.
 *
 * @param from the first day on which it can bear
 * @param reach the indices that it can bear on, through any depth of nesting
 * @param fact null for values, and for the recheck of a whole history that a report on the engine
 *     sets off
 * @param values the rows of one series' values
 */
record Change(
    ErrorKind kind,
    String subject,
    LocalDate from,
    Set<String> reach,
    long commit,
    Facts.@Nullable Known fact,
    List<Recorded<Values>> values) {
  Optional<Facts.Known> rule() {
    return Optional.ofNullable(fact).filter(known -> known.fact() instanceof Rule);
  }

  boolean isRecheck() {
    return fact == null && values.isEmpty();
  }

  /** Whether it is an adoption or a recheck, which can bear on any day of any index. */
  boolean isOfTheEngine() {
    return isRecheck() || (fact != null && fact.fact() instanceof Adoption);
  }

  Change reachingOnly(Set<String> indices) {
    return new Change(
        kind,
        subject,
        from,
        reach.stream().filter(indices::contains).collect(Collectors.toSet()),
        commit,
        fact,
        values);
  }

  /** Whether it is the correction of what someone reported. */
  boolean answers(ErrorCase.Report report) {
    if (report.engine() || isOfTheEngine()) {
      return report.engine()
          && isOfTheEngine()
          && (isRecheck()
              ? subject.equals(report.subject())
              : report.subject().equals(ErrorCase.Report.EVERY_INDEX)
                  || reach.contains(report.subject()));
    }
    if (!subject.equalsIgnoreCase(report.subject())) {
      return false;
    }
    LocalDate date = report.date();
    return date == null
        || (fact != null
            ? fact.fact().bearsFrom().equals(date)
            : Values.observations(values).stream().anyMatch(each -> each.date().equals(date)));
  }
}
