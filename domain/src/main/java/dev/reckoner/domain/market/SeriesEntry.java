package dev.reckoner.domain.market;

import dev.reckoner.domain.fact.Rule;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of the series table: the commodity of a series or futures root, and its exchange's
 * calendar.
 */
public record SeriesEntry(String series, String commodity, @Nullable String calendar)
    implements Rule {
  @Override
  public String subject() {
    return series;
  }

  @Override
  public LocalDate bearsFrom() {
    return ALWAYS;
  }

  @Override
  public String describe() {
    return series + " is " + commodity + (calendar == null ? "" : ", traded on " + calendar);
  }
}
