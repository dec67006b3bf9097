package dev.reckoner.domain.reconciliation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * All of an index's breaking days that have one cause and subject.
 *
 * @param days oldest first; there is at least one
 * @param largestBp without its sign; zero if each day is one that only one side has
 * @param subject the series, the contract or the day; empty for a cause that has none
 * @param mend the YAML or the line of data that would make us agree; empty if it is unexplained
 */
public record Break(
    String index,
    List<LocalDate> days,
    BigDecimal largestBp,
    Cause cause,
    String subject,
    String detail,
    String mend) {
  public Break {
    days = List.copyOf(days);
  }

  public LocalDate firstDate() {
    return days.get(0);
  }

  public LocalDate lastDate() {
    return days.get(days.size() - 1);
  }
}
