package dev.reckoner.domain.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.calculation.Snapshot;
import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.index.Rulebook;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuctionTest {
  /** Monday 15 January 2024 was a holiday, so that week's auction was on the 16th. */
  @ParameterizedTest
  @CsvSource({
    "2024-01-02, 2024-01-08, false",
    "2024-01-02, 2024-01-09, true",
    "2024-01-08, 2024-01-09, false",
    "2024-01-08, 2024-01-16, false",
    "2024-01-08, 2024-01-17, true"
  })
  void aBillRateIsStaleFromTheDayAfterAnAuctionThatIsNotThere(
      LocalDate latest, LocalDate date, boolean stale) {
    Rulebook rules =
        Rulebook.of(
            List.of(
                new CalendarDefinition("FED", List.of(), List.of()),
                new CalendarException("FED", LocalDate.of(2024, 1, 15), false)));
    Observation auction =
        new Observation(
            latest, new BigDecimal("5.2"), new Origin("rates", "", "file", 0, Instant.EPOCH), 2);

    Rate rate =
        Snapshot.of(rules, Map.of("USTB13W", List.of(auction)), List.of())
            .market("ANY", date)
            .auctionBefore("USTB13W", date);

    assertThat(rate.percent()).isEqualByComparingTo("5.2");
    assertThat(rate.stale()).isEqualTo(stale);
  }
}
