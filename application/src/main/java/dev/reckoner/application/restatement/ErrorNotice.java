package dev.reckoner.application.restatement;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.LocalDate;
import java.util.List;

/** Announces a material error, whether or not it is restated (heavy manual, 7.1.2). */
public final class ErrorNotice {
  private static final int INPUTS_SHOWN = 20;

  private ErrorNotice() {}

  public static Message of(ErrorCase errorCase, Impact whole, LocalDate today) {
    Impact impact = whole.inPublic();
    ErrorCase.Shown shown = requireNonNull(errorCase.impact());
    String deciders = String.join(", ", errorCase.decidedBy());
    String outcome =
        switch (errorCase.state()) {
          case RESTATED ->
              deciders.isEmpty()
                  ? "The levels are restated, without a vote: the error was known inside its"
                      + " window."
                  : "The levels are restated. Decided by: " + deciders + ".";
          case DECLINED ->
              "The oversight committee declined to restate. The published levels stand. Decided by:"
                  + " "
                  + deciders
                  + ".";
          case AWAITING_COMMITTEE ->
              "The oversight committee will decide whether to restate. Until then the published"
                  + " levels stand.";
          case AWAITING_SECOND_PERSON ->
              "The levels will be restated once a second person has checked the correction.";
          case AWAITING_DATA, REPORTED ->
              "The corrected levels cannot be calculated yet. Until then the published levels"
                  + " stand.\n"
                  + String.join("\n", impact.obstacles());
          case WITHDRAWN ->
              "The correction was itself mistaken, and is withdrawn. The published levels stand.";
          case SENT_AGAIN -> "The published levels stand, and are sent again.";
          case NO_EFFECT ->
              "Later corrections leave no official level to change. The case is closed.";
        };
    StringBuilder text =
        new StringBuilder(
            outcome
                + "\n\nCause ("
                + Words.of(errorCase.kind())
                + " error): "
                + errorCase.cause()
                + "\nKnown since: "
                + PublicationTime.text(errorCase.knownAt())
                + "\n");
    if (shown.levels() > 0) {
      text.append("Official levels affected: ")
          .append(shown.levels())
          .append(", of ")
          .append(shown.indices())
          .append(shown.indices() == 1 ? " index" : " indices")
          .append(", from ")
          .append(shown.firstDate())
          .append(" to ")
          .append(shown.lastDate())
          .append("\nLargest change: ")
          .append(shown.largestBasisPoints().toPlainString())
          .append(" basis points. The file 'impact' has each old and new level.\n");
    }
    text.append("\nChanged inputs:\n");
    impact.inputs().stream()
        .limit(INPUTS_SHOWN)
        .forEach(input -> text.append("  ").append(input.describe()).append('\n'));
    if (impact.inputs().size() > INPUTS_SHOWN) {
      text.append("  and ").append(impact.inputs().size() - INPUTS_SHOWN).append(" more\n");
    }
    String title =
        (errorCase.state() == ErrorCase.State.RESTATED
            ? "Restatement " + errorCase.id()
            : "Material error "
                + errorCase.id()
                + ": "
                + Words.of(errorCase.state()).replace('-', ' '));
    List<String> affected =
        impact
            .lines()
            .lines()
            .map(line -> line.substring(0, line.indexOf(' ')))
            .distinct()
            .toList();
    return new Message(
        Message.Kind.NOTICE,
        today,
        title,
        text.toString(),
        affected.isEmpty() ? List.copyOf(shown.through().keySet()) : affected,
        impact.lines().isEmpty() ? List.of() : List.of(impact.sheet()));
  }

  /** Operators hear of every restatement, since one can come with no person asked. */
  public static Message alert(ErrorCase errorCase, LocalDate today) {
    ErrorCase.Shown shown = requireNonNull(errorCase.impact());
    return new Message(
        Message.Kind.ALERT,
        today,
        "Official levels were restated",
        "Case "
            + errorCase.id()
            + " restated official levels from "
            + shown.firstDate()
            + " to "
            + shown.lastDate()
            + ", by up to "
            + shown.largestBasisPoints().toPlainString()
            + " bp, "
            + (errorCase.decidedBy().isEmpty()
                ? "with no vote"
                : "as decided by " + String.join(", ", errorCase.decidedBy()))
            + ". Cause: "
            + errorCase.cause()
            + "\n'cases show "
            + errorCase.id()
            + "' has each level.\n",
        List.copyOf(shown.through().keySet()),
        List.of());
  }

  public static Message reopened(ErrorCase errorCase, String reason, LocalDate today) {
    return new Message(
        Message.Kind.NOTICE,
        today,
        "Material error " + errorCase.id() + ": reopened",
        "The oversight committee will consider again whether to restate. Until then the"
            + " published levels stand.\n\n"
            + "Reason: "
            + reason
            + "\nCause: "
            + errorCase.cause()
            + "\n",
        List.copyOf(requireNonNull(errorCase.impact()).through().keySet()),
        List.of());
  }
}
