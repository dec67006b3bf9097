package dev.reckoner.bootstrap.console;

import dev.reckoner.application.inquiry.Performance;
import java.time.LocalDate;
import java.util.Optional;

/** The periods over which an index is charted and measured, each ending on its last level. */
public enum Span {
  ONE_MONTH("1M", "1 month"),
  THREE_MONTHS("3M", "3 months"),
  YEAR_TO_DATE("YTD", "Year to date"),
  ONE_YEAR("1Y", "1 year"),
  FIVE_YEARS("5Y", "5 years"),
  ALL("All", "Since the start");

  private final String mark;
  private final String title;

  Span(String mark, String title) {
    this.mark = mark;
    this.title = title;
  }

  public String mark() {
    return mark;
  }

  public String title() {
    return title;
  }

  /** Empty if the history is shorter. */
  public Optional<Performance> of(Performance history) {
    LocalDate last = history.lastDay();
    return history.since(
        switch (this) {
          case ONE_MONTH -> last.minusMonths(1);
          case THREE_MONTHS -> last.minusMonths(3);
          case YEAR_TO_DATE -> last.withDayOfYear(1).minusDays(1);
          case ONE_YEAR -> last.minusYears(1);
          case FIVE_YEARS -> last.minusYears(5);
          case ALL -> history.firstDay();
        });
  }
}
