package dev.reckoner.domain.market;

import dev.reckoner.domain.Words;
import dev.reckoner.domain.fact.Fact;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A value that failed a check on the way in. While it is held, whatever needs it waits. */
public record SuspectValue(
    String series,
    LocalDate date,
    String vendor,
    BigDecimal value,
    String file,
    String fileHash,
    int line,
    String why,
    State state)
    implements Fact {
  /** Where its review stands. */
  public enum State {
    HELD,
    ACCEPTED,
    REJECTED
  }

  public SuspectValue in(State next) {
    return new SuspectValue(series, date, vendor, value, file, fileHash, line, why, next);
  }

  @Override
  public String subject() {
    return series;
  }

  @Override
  public LocalDate bearsFrom() {
    return date;
  }

  @Override
  public String key() {
    return series + " " + date + " " + vendor;
  }

  @Override
  public String describe() {
    return series
        + " "
        + value.toPlainString()
        + " for "
        + date
        + " from "
        + vendor
        + " is "
        + Words.of(state)
        + ": "
        + why;
  }
}
