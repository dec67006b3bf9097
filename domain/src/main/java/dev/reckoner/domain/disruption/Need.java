package dev.reckoner.domain.disruption;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something that a disruption asks of people.
 *
 * @param since the day on which the trade was first deferred
 * @param dueOn the day that cannot be calculated without it, if the disruption lasts; null if none
 *     waits for it
 */
public record Need(
    Kind kind, String index, String subject, LocalDate since, @Nullable LocalDate dueOn) {
  /** A determination, or the decision that an adjustment event calls for. */
  public enum Kind {
    PRICE,
    LONGSTOP_DATE,
    FX_ESTIMATE,
    ADJUSTMENT_EVENT
  }

  public boolean isDueOn(LocalDate date) {
    return dueOn != null && !date.isBefore(dueOn);
  }

  public String describe() {
    return switch (kind) {
      case PRICE ->
          "a determined price for "
              + subject
              + ", whose trade is deferred since "
              + since
              + ", is needed if it is still disrupted on "
              + dueOn;
      case LONGSTOP_DATE ->
          "a longstop date may be set for " + subject + ", whose trade is deferred since " + since;
      case FX_ESTIMATE ->
          "an estimate of "
              + subject
              + ", for the conversion postponed since "
              + since
              + ", is needed if it is still disrupted on "
              + dueOn;
      case ADJUSTMENT_EVENT ->
          subject
              + " was still disrupted on its longstop date "
              + since
              + ", which is an adjustment event";
    };
  }
}
