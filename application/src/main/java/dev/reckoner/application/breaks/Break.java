package dev.reckoner.application.breaks;

import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.reference.Pairing;
import dev.reckoner.domain.Words;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The days on which an index and the other side differ for one cause. It is kept under its id.
 *
 * @param cause one that a recalculation has proved, or "unexplained"; for the ticker,
 *     "dissemination"
 * @param subject the series, contract or day that the cause is about; may be empty
 * @param outcome how it was closed: a person's explanation, or why it went away
 * @param errorCase the case that it became
 */
public record Break(
    String id,
    String index,
    OtherSide side,
    State state,
    List<ComparedDay> days,
    String cause,
    String subject,
    String detail,
    Instant openedAt,
    @Nullable String outcome,
    @Nullable String closedBy,
    @Nullable String errorCase) {
  public static final Kind<Break> KIND =
      new Kind<>("break", Break.class, Break::describe, Disclosure.never());

  /** Where it stands. */
  public enum State {
    OPEN,
    GONE,
    EXPLAINED,
    REPORTED
  }

  /** Each as it now stands, oldest first. */
  public static List<Break> of(View view) {
    return List.copyOf(view.standing(KIND).values());
  }

  public static List<Break> open(View view) {
    return of(view).stream().filter(Break::isOpen).toList();
  }

  public boolean isOpen() {
    return state == State.OPEN;
  }

  public LocalDate firstDate() {
    return days.get(0).date();
  }

  public LocalDate lastDate() {
    return days.get(days.size() - 1).date();
  }

  /** With its sign. Null if each of its days is on one side only. */
  public @Nullable BigDecimal largestBasisPoints() {
    return days.stream()
        .flatMap(day -> Stream.ofNullable(day.basisPoints()))
        .max(Comparator.comparing(BigDecimal::abs))
        .orElse(null);
  }

  /** Its index, days and size. */
  public String headline() {
    BigDecimal largest = largestBasisPoints();
    return index
        + " differs from "
        + side.title()
        + (days.size() == 1
            ? " on " + firstDate()
            : " on " + days.size() + " days from " + firstDate() + " to " + lastDate())
        + (largest == null
            ? ""
            : ", by " + (days.size() == 1 ? "" : "up to ") + largest.abs().toPlainString() + " bp");
  }

  /** Its cause, with the subject if it has one. */
  public String why() {
    return (cause + " " + subject).strip();
  }

  public Break reportedAs(String caseId) {
    return new Break(
        id,
        index,
        side,
        State.REPORTED,
        days,
        cause,
        subject,
        detail,
        openedAt,
        "it became case " + caseId,
        null,
        caseId);
  }

  Break closed(State how, String why, @Nullable String by) {
    return new Break(id, index, side, how, days, cause, subject, detail, openedAt, why, by, null);
  }

  Break as(Diagnosis found) {
    return new Break(
        id,
        index,
        side,
        state,
        found.days(),
        found.cause(),
        found.subject(),
        found.detail(),
        openedAt,
        outcome,
        closedBy,
        errorCase);
  }

  public boolean isOf(Pairing pairing) {
    return index.equals(pairing.index()) && side == pairing.side();
  }

  private String describe() {
    return Words.of(state)
        + ": "
        + headline()
        + "; "
        + why()
        + (outcome == null ? "" : "; " + outcome);
  }
}
