package dev.reckoner.domain.governance;

import dev.reckoner.domain.Refusal;
import java.time.LocalDate;
import java.time.Period;
import org.jspecify.annotations.Nullable;

/**
 * What an act needs, by the heavy manual's sections 6 to 8 and the FX manual's 5.3.
 *
 * @param proposers what it takes to put it forward
 * @param panel null if it lies within the proposer's own authority
 * @param notice from its announcement, which comes with its approval, to its effect
 */
public record Requirement(Permission proposers, @Nullable Panel panel, Period notice) {
  /** What an index is suspended for. */
  public enum Event {
    ADJUSTMENT,
    FX_ADJUSTMENT,
    REGULATORY
  }

  /**
   * The ways in which an index ends: the three of 7.3, and discontinuance after an event (6.1,
   * 6.3).
   */
  public enum Route {
    NOTICE,
    INVESTORS_AGREE,
    NO_INSTRUMENTS,
    EVENT
  }

  public static final int NOTICE_DAYS = 30;

  private static final Permission AGENT = Permission.PROPOSE_AS_AGENT;
  private static final Permission ADMINISTRATOR = Permission.PROPOSE_AS_ADMINISTRATOR;
  private static final Permission EITHER = Permission.PROPOSE;

  public static final Requirement NEW_INDEX = new Requirement(EITHER, Panel.COMMITTEE, Period.ZERO);

  /** Of a cessation. */
  public static final Requirement REVOCATION = NEW_INDEX;

  public static final Requirement MINOR_CHANGE =
      new Requirement(EITHER, Panel.ADMINISTRATOR, Period.ZERO);
  public static final Requirement CORE_SET =
      new Requirement(EITHER, Panel.COMMITTEE, Period.ofMonths(1));
  public static final Requirement REVIEW =
      new Requirement(ADMINISTRATOR, Panel.COMMITTEE, Period.ZERO);

  /** A substitution, or an adjustment of weights or of a level. */
  public static final Requirement ADJUSTMENT = new Requirement(AGENT, Panel.COMMITTEE, Period.ZERO);

  /** A determined price that fails a check of its move. */
  public static final Requirement DOUBTFUL_PRICE =
      new Requirement(AGENT, Panel.ADMINISTRATOR, Period.ZERO);

  /** The committee, in approving it, approves any shorter notice. */
  public static Requirement materialChange(int noticeDays) {
    return new Requirement(EITHER, Panel.COMMITTEE, Period.ofDays(noticeDays));
  }

  /** Also for the resumption that ends it. */
  public static Requirement suspension(Event event) {
    return new Requirement(event == Event.REGULATORY ? ADMINISTRATOR : AGENT, null, Period.ZERO);
  }

  public static Requirement cessation(Route route) {
    return new Requirement(
        EITHER,
        route == Route.NO_INSTRUMENTS ? Panel.ADMINISTRATOR : Panel.COMMITTEE,
        route == Route.NOTICE ? Period.ofDays(NOTICE_DAYS) : Period.ZERO);
  }

  /** A determination, or any other use of the agent's judgement. */
  public static Requirement discretion(boolean forTheCommittee) {
    return new Requirement(AGENT, forTheCommittee ? Panel.COMMITTEE : null, Period.ZERO);
  }

  /** The first day on which it can take effect. */
  public LocalDate earliest(LocalDate announced) {
    return announced.plus(notice);
  }

  /** An act that needs no notice may reach back, to days that are not yet official. */
  public void requireNotice(LocalDate effective, LocalDate announced) {
    if (!notice.isZero() && effective.isBefore(earliest(announced))) {
      String period =
          notice.getMonths() > 0
              ? "one month"
              : notice.getDays() + (notice.getDays() == 1 ? " calendar day" : " calendar days");
      throw Refusal.of(
          "this needs notice of "
              + period
              + " from its approval: announced on "
              + announced
              + ", it cannot take effect on "
              + effective
              + "; propose it for "
              + earliest(announced)
              + " or later, and leave time for the vote");
    }
  }
}
