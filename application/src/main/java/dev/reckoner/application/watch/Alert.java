package dev.reckoner.application.watch;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An alert whose cause still stands.
 *
 * @param keys of its concerns
 * @param toldAt when it last went out
 * @param acknowledgedBy null while it is unanswered
 */
public record Alert(
    String id,
    String title,
    String text,
    List<String> indices,
    List<String> keys,
    Instant raisedAt,
    Instant toldAt,
    boolean escalated,
    @Nullable String acknowledgedBy) {

  /** How far it has got. */
  public enum State {
    UNANSWERED,
    ESCALATED,
    ACKNOWLEDGED
  }

  public State state() {
    return acknowledgedBy != null
        ? State.ACKNOWLEDGED
        : escalated ? State.ESCALATED : State.UNANSWERED;
  }

  public String describe() {
    return id + " " + title + " (" + Words.of(state()) + ")";
  }

  /** Of concerns that have one title. */
  static Alert of(String id, List<Concern> alike, Instant at) {
    return new Alert(id, alike.get(0).title(), "", List.of(), List.of(), at, at, false, null)
        .about(alike);
  }

  Alert about(List<Concern> concerns) {
    return new Alert(
        id,
        title,
        concerns.stream().map(Concern::text).distinct().collect(Collectors.joining("\n")),
        concerns.stream().flatMap(each -> each.indices().stream()).distinct().sorted().toList(),
        concerns.stream().map(Concern::key).distinct().sorted().toList(),
        raisedAt,
        toldAt,
        escalated,
        acknowledgedBy);
  }

  Alert told(Instant at, boolean further) {
    return new Alert(
        id, title, text, indices, keys, raisedAt, at, escalated || further, acknowledgedBy);
  }

  Alert acknowledged(String by) {
    return new Alert(id, title, text, indices, keys, raisedAt, toldAt, escalated, by);
  }

  Message first(LocalDate today) {
    return new Message(
        Message.Kind.ALERT, today, title, text + "\n\n" + howToAnswer(), indices, List.of());
  }

  Message again(Message.Kind kind, LocalDate today) {
    return new Message(
        kind,
        today,
        "Unanswered: " + title,
        text
            + "\n\nNobody has answered since "
            + PublicationTime.text(raisedAt)
            + ". "
            + howToAnswer(),
        indices,
        List.of());
  }

  private String howToAnswer() {
    return "This is repeated until its cause has gone, or someone acknowledges alert " + id + ".\n";
  }
}
