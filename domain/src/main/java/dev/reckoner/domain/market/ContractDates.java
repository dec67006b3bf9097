package dev.reckoner.domain.market;

import dev.reckoner.domain.fact.Fact;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** When a contract expires and, if it is delivered physically, its first notice date. */
public record ContractDates(String contract, LocalDate expiry, @Nullable LocalDate firstNotice)
    implements Fact {
  /** The earlier of the two: a deferred trade must be done by the business day before. */
  public LocalDate lastChance() {
    return firstNotice != null && firstNotice.isBefore(expiry) ? firstNotice : expiry;
  }

  @Override
  public String subject() {
    return contract;
  }

  @Override
  public LocalDate bearsFrom() {
    return lastChance().minusDays(7);
  }

  @Override
  public String key() {
    return contract;
  }

  @Override
  public String describe() {
    return contract
        + " expires on "
        + expiry
        + (firstNotice == null ? "" : ", first notice " + firstNotice);
  }
}
