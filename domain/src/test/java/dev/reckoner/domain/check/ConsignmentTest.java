package dev.reckoner.domain.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsignmentTest {
  private static final LocalDate TODAY = LocalDate.of(2024, 3, 8);

  @ParameterizedTest(name = "{0} dates, {1} in the future, {2} new, sandbox {3}: {4}")
  @CsvSource(
      textBlock =
          """
          1,    0, 1,    true,  DAILY
          10,   0, 10,   true,  DAILY
          11,   0, 11,   true,  HISTORY
          5000, 0, 1,    false, DAILY
          3,    2, 3,    true,  DAILY
          4,    3, 4,    true,  REHEARSAL
          11,   1, 1,    true,  REHEARSAL
          4,    3, 4,    false, DAILY
          5000, 9, 5000, false, HISTORY
          """)
  void isToldByItsDates(int dates, int future, int news, boolean sandbox, Consignment expected) {
    LocalDate end = TODAY.plusDays(future + 1L);
    assertThat(
            Consignment.of(
                new TreeSet<>(end.minusDays(dates).datesUntil(end).toList()),
                news,
                TODAY,
                sandbox,
                Thresholds.DEFAULT))
        .isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}, {1}, {2}, {3}: {4}")
  @CsvSource(
      textBlock =
          """
          DAILY,     COMING,      SERIES,     JUMP,                true
          DAILY,     COMING,      DATE,       DISAGREEMENT,        true
          DAILY,     COMING,      DATE,       STALE,               false
          DAILY,     COMING,      DATE,       HOLIDAY,             false
          DAILY,     COMING,      DATE,       UNIT_CHANGE HOLIDAY, true
          DAILY,     FUTURE,      DATE,       FUTURE_DATE HOLIDAY, true
          DAILY,     OFFICIAL,    DATE,       JUMP,                true
          DAILY,     UNPUBLISHED, SERIES,     UNIT_CHANGE,         false
          HISTORY,   OFFICIAL,    CORRECTION, JUMP,                true
          HISTORY,   COMING,      DATE,       JUMP,                true
          HISTORY,   COMING,      SERIES,     JUMP,                false
          HISTORY,   COMING,      SERIES,     UNIT_CHANGE,         true
          HISTORY,   OFFICIAL,    SERIES,     UNIT_CHANGE,         false
          HISTORY,   UNPUBLISHED, DATE,       JUMP,                false
          HISTORY,   UNPUBLISHED, DATE,       UNIT_CHANGE,         true
          HISTORY,   FUTURE,      SERIES,     FUTURE_DATE,         true
          REHEARSAL, FUTURE,      SERIES,     FUTURE_DATE,         false
          REHEARSAL, COMING,      SERIES,     UNIT_CHANGE,         false
          REHEARSAL, FUTURE,      DATE,       JUMP,                false
          REHEARSAL, FUTURE,      DATE,       UNIT_CHANGE,         true
          REHEARSAL, OFFICIAL,    CORRECTION, JUMP,                true
          """)
  void holds(Consignment consignment, Timing timing, Novelty novelty, String checks, boolean held) {
    List<Doubt> doubts =
        Arrays.stream(checks.split(" ", -1))
            .map(name -> new Doubt(Check.valueOf(name), ""))
            .toList();
    assertThat(
            !consignment
                .holding(doubts, consignment.stake(timing, novelty), Limits.DEFAULT)
                .isEmpty())
        .isEqualTo(held);
  }
}
