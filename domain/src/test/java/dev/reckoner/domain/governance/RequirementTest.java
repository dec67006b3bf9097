package dev.reckoner.domain.governance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequirementTest {
  private static Requirement of(String act) {
    return switch (act) {
      case "material" -> Requirement.materialChange(Requirement.NOTICE_DAYS);
      case "shortened" -> Requirement.materialChange(1);
      case "minor" -> Requirement.MINOR_CHANGE;
      case "core-set" -> Requirement.CORE_SET;
      case "adjust" -> Requirement.ADJUSTMENT;
      case "discretion" -> Requirement.discretion(false);
      case "material discretion" -> Requirement.discretion(true);
      default ->
          act.startsWith("cease ")
              ? Requirement.cessation(Words.parse(Requirement.Route.class, act.substring(6)))
              : Requirement.suspension(Words.parse(Requirement.Event.class, act));
    };
  }

  @ParameterizedTest
  @CsvSource({
    "material,2024-01-31,2024-03-01",
    "material,2023-01-31,2023-03-02",
    "shortened,2024-12-31,2025-01-01",
    "cease notice,2024-03-01,2024-03-31",
    "core-set,2024-01-15,2024-02-15",
    "core-set,2024-01-31,2024-02-29",
    "core-set,2023-02-01,2023-03-01"
  })
  void noticeEndsOnItsDay(String act, LocalDate announced, LocalDate earliest) {
    of(act).requireNotice(earliest, announced);
    assertThatThrownBy(() -> of(act).requireNotice(earliest.minusDays(1), announced))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("propose it for " + earliest);
  }

  @ParameterizedTest
  @CsvSource({
    "material,COMMITTEE,P30D",
    "minor,ADMINISTRATOR,P0D",
    "core-set,COMMITTEE,P1M",
    "adjust,COMMITTEE,P0D",
    "cease notice,COMMITTEE,P30D",
    "cease investors-agree,COMMITTEE,P0D",
    "cease event,COMMITTEE,P0D",
    "cease no-instruments,ADMINISTRATOR,P0D",
    "discretion,,P0D",
    "material discretion,COMMITTEE,P0D",
    "regulatory,,P0D"
  })
  void eachActHasItsPanelAndNotice(String act, @Nullable Panel panel, String notice) {
    assertThat(of(act).panel()).isEqualTo(panel);
    assertThat(of(act).notice()).hasToString(notice);
  }

  @ParameterizedTest
  @CsvSource({
    "adjustment,CALCULATION_AGENT",
    "fx-adjustment,CALCULATION_AGENT",
    "regulatory,ADMINISTRATOR"
  })
  void eachSuspensionIsForOneRole(String event, Role role) {
    assertThat(of(event).proposers().roles()).containsExactly(role);
  }

  @ParameterizedTest
  @CsvSource({
    "2025-01-28,NOT_YET",
    "2025-01-29,DUE_SOON",
    "2025-02-28,DUE_SOON",
    "2025-03-01,OVERDUE"
  })
  void theReviewOfALeapDayIsDueOnTheLastOfFebruary(LocalDate today, ReviewDue.Stage stage) {
    assertThat(ReviewDue.of(LocalDate.of(2024, 2, 29), today))
        .isEqualTo(new ReviewDue(LocalDate.of(2025, 2, 28), stage));
  }
}
