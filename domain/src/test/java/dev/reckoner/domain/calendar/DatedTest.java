package dev.reckoner.domain.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DatedTest {
  @Test
  void countsEpochDaysAsTheJdkDoes() {
    assertThat(
            LocalDate.of(1899, 1, 1)
                .datesUntil(LocalDate.of(2102, 1, 1))
                .filter(date -> Dated.epochDay(date) != date.toEpochDay()))
        .isEmpty();
  }

  @Test
  void findsTheSamePlaceInWhateverOrderItIsAsked() {
    Dated dated = new Dated(new int[] {2, 3, 7, 8, 20});
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      int day = random.nextInt(23);
      assertThat(dated.onOrBefore(LocalDate.ofEpochDay(day)))
          .isEqualTo(IntStream.of(2, 3, 7, 8, 20).filter(each -> each <= day).count() - 1);
    }
    assertThat(dated.onOrBefore(LocalDate.MAX)).isEqualTo(4);
    assertThat(dated.onOrBefore(LocalDate.MIN)).isEqualTo(-1);
    assertThat(new Dated(new int[0]).onOrBefore(LocalDate.EPOCH)).isEqualTo(-1);
  }
}
