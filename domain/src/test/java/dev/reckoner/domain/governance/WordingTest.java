package dev.reckoner.domain.governance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  private static final LocalDate DAY = LocalDate.of(2024, 3, 1);

  @Test
  void aPolicyStatesEachChoice() {
    assertThat(Policy.DEFAULT.describe())
        .isEqualTo("quorum 2, second person off, source limit 100 bp");
  }

  @Test
  void tooShortANoticeIsRefusedWithItsLength() {
    assertThatThrownBy(() -> Requirement.CORE_SET.requireNotice(DAY, DAY))
        .hasMessageContaining("notice of one month from");
    assertThatThrownBy(() -> Requirement.materialChange(1).requireNotice(DAY, DAY))
        .hasMessageContaining("notice of 1 calendar day from");
    assertThatThrownBy(() -> Requirement.materialChange(30).requireNotice(DAY, DAY))
        .hasMessageContaining("notice of 30 calendar days from");
  }

  @ParameterizedTest
  @CsvSource({"2024-06-01, false, is due", "2025-03-01, true, is due", "2025-03-02, true, was due"})
  void theYearlyReviewIsCalledToMindAsItNears(LocalDate today, boolean reminded, String words) {
    ReviewDue review = ReviewDue.of(DAY, today);
    assertThat(review.needsReminder()).isEqualTo(reminded);
    assertThat(review.describe()).contains(words + " on 2025-03-01");
  }
}
