package dev.reckoner.domain.publication;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.calendar.Calendars;
import dev.reckoner.domain.correction.ErrorKind;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicationTimeTest {
  private static final Calendar EXCHANGE =
      Calendars.of(
              List.of(new CalendarDefinition("X", List.of(), List.of())),
              List.of(new CalendarException("X", LocalDate.of(2024, 1, 15), false)))
          .get("X");

  @ParameterizedTest
  @CsvSource({
    "2024-01-03, 2024-01-05T05:00:00Z",
    "2024-01-04, 2024-01-06T05:00:00Z",
    "2024-01-05, 2024-01-09T05:00:00Z",
    "2024-01-12, 2024-01-17T05:00:00Z",
    "2024-03-07, 2024-03-09T05:00:00Z",
    "2024-03-08, 2024-03-12T04:00:00Z",
    "2024-11-01, 2024-11-05T05:00:00Z"
  })
  void aLevelIsOfficialFromTheMidnightThatEndsTheNextPublicationDay(LocalDate date, Instant from) {
    assertThat(PublicationTime.officialFrom(date, EXCHANGE)).isEqualTo(from);
    assertThat(PublicationTime.lastOfficialDay(from.minusMillis(1), EXCHANGE)).isBefore(date);
    assertThat(PublicationTime.lastOfficialDay(from, EXCHANGE))
        .isAfterOrEqualTo(date)
        .isBefore(EXCHANGE.next(date));
  }

  @ParameterizedTest
  @CsvSource({
    "INPUT,       2024-01-03, 2024-01-06T05:00:00Z",
    "INPUT,       2024-01-04, 2024-01-09T05:00:00Z",
    "INPUT,       2024-01-06, 2024-01-10T05:00:00Z",
    "INPUT,       2024-01-12, 2024-01-18T05:00:00Z",
    "INPUT,       2024-03-08, 2024-03-13T04:00:00Z",
    "CALCULATION, 2023-12-16, 2024-01-16T05:00:00Z",
    "CALCULATION, 2024-02-08, 2024-03-10T05:00:00Z",
    "CALCULATION, 2024-02-09, 2024-03-11T04:00:00Z",
    "CALCULATION, 2024-10-03, 2024-11-03T04:00:00Z",
    "CALCULATION, 2024-10-04, 2024-11-04T05:00:00Z"
  })
  void anErrorsWindowEndsAtMidnightInNewYork(ErrorKind kind, LocalDate published, Instant end) {
    assertThat(kind.windowEnd(published, EXCHANGE)).isEqualTo(end);
  }
}
