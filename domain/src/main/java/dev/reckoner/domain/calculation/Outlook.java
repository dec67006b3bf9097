package dev.reckoner.domain.calculation;

import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.index.Index;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Something that is scheduled for an index. */
public record Outlook(LocalDate date, String index, Kind kind, String detail) {
  /** What happens. */
  public enum Kind {
    REBALANCING,
    CONVERSION,
    ROLL,
    HOLIDAY
  }

  /**
   * The rebalancings, conversions, rolls and weekday holidays from one date to another, both
   * included.
   */
  public static List<Outlook> of(Index index, LocalDate from, LocalDate to) {
    List<Outlook> coming = new ArrayList<>();
    LocalDate end = index.ceasesFrom().orElse(LocalDate.MAX);
    for (LocalDate date = from.isBefore(index.startDate()) ? index.startDate() : from;
        !date.isAfter(to) && date.isBefore(end);
        date = date.plusDays(1)) {

      if (!index.calendar().isOpen(date)) {
        if (!Calendar.isWeekend(date)) {
          coming.add(
              new Outlook(date, index.id(), Kind.HOLIDAY, index.calendar().id() + " is closed"));
        }
        continue;
      }
      if (index.rebalancesOn(date)) {
        int days = index.rebalanceDaysOn(date);
        coming.add(
            new Outlook(
                date,
                index.id(),
                Kind.REBALANCING,
                days == 1
                    ? ""
                    : "over " + days + " days, to " + index.calendar().plus(date, days - 1)));
      }
      if (index.convertsOn(date)) {
        coming.add(new Outlook(date, index.id(), Kind.CONVERSION, ""));
      }
      Optional<String> roll = index.rollOn(date);
      if (roll.isPresent()) {
        coming.add(new Outlook(date, index.id(), Kind.ROLL, roll.get()));
      }
    }
    return coming;
  }
}
