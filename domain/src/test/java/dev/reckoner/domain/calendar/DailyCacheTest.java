package dev.reckoner.domain.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DailyCacheTest {
  private final DailyCache<LocalDate> cache = new DailyCache<>();

  @Test
  void eachDateHasAPlaceOfItsOwn() {
    List<LocalDate> dates = LocalDate.of(2023, 12, 1).datesUntil(LocalDate.of(2025, 2, 1)).toList();
    dates.forEach(date -> cache.put(date, date));
    assertThat(dates.stream().map(cache::get)).containsExactlyElementsOf(dates);
    assertThat(cache.get(LocalDate.of(2025, 2, 1))).isNull();
  }

  @ParameterizedTest
  @CsvSource({"1949-12-31, false", "1950-01-01, true", "2199-12-31, true", "2200-01-01, false"})
  void keepsOnlyTheYearsThatCalendarsHave(LocalDate date, boolean kept) {
    cache.put(date, date);
    assertThat(cache.get(date)).isEqualTo(kept ? date : null);
  }
}
