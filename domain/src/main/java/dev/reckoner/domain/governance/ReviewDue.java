package dev.reckoner.domain.governance;

import java.time.LocalDate;

/** Where the yearly review (heavy manual, 8.4) stands on a day. */
public record ReviewDue(LocalDate dueOn, Stage stage) {
  private static final int REMINDER_DAYS = 30;

  /** It is due soon for its last 30 days, and overdue from the day after its date. */
  public enum Stage {
    NOT_YET,
    DUE_SOON,
    OVERDUE
  }

  /** A year after the last review, or after installation. */
  public static ReviewDue of(LocalDate since, LocalDate today) {
    LocalDate dueOn = since.plusYears(1);
    return new ReviewDue(
        dueOn,
        today.isAfter(dueOn)
            ? Stage.OVERDUE
            : today.isBefore(dueOn.minusDays(REMINDER_DAYS)) ? Stage.NOT_YET : Stage.DUE_SOON);
  }

  public boolean needsReminder() {
    return stage != Stage.NOT_YET;
  }

  public String describe() {
    return "the yearly review "
        + (stage == Stage.OVERDUE ? "was" : "is")
        + " due on "
        + dueOn
        + "; an administrator submits it as a proposal";
  }
}
