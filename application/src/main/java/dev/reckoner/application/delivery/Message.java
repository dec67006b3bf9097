package dev.reckoner.application.delivery;

import java.time.LocalDate;
import java.util.List;

/**
 * What subscribers get from one act of publication.
 *
 * @param date the index day that it is about; for a notice or an alert, the day it was made
 * @param text the body of a notice or an alert; else empty
 * @param indices those that it concerns; none means all
 */
public record Message(
    Kind kind,
    LocalDate date,
    String title,
    String text,
    List<String> indices,
    List<Sheet> sheets) {
  /** Alerts and escalations are for operators; all else is for subscribers. */
  public enum Kind {
    DAILY,
    HISTORY,
    NOTICE,
    ALERT,
    /** An alert that has gone unanswered for too long. */
    ESCALATION
  }
}
