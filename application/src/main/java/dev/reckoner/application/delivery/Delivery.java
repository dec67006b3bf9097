package dev.reckoner.application.delivery;

import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A channel is past every message up to this commit and position. It is kept under the channel's
 * name.
 *
 * @param taken the ids that the receiver took since the entry before. Null if an operator moved the
 *     channel, and in the entries of release 1.0, which did not note it
 */
public record Delivery(long commit, int position, @Nullable List<String> taken) {
  public static final Kind<Delivery> KIND =
      new Kind<>("delivery", Delivery.class, Delivery::describe, Disclosure.never());

  /** The action of a commit in which an operator gives up on some messages. */
  static final String SKIP = "skip";

  private String describe() {
    String place =
        position < 0 ? "the messages before commit " + commit : Messages.idOf(commit, position);
    return (taken == null || taken.isEmpty() ? "" : taken.size() + " delivered; ")
        + "goes on after "
        + place;
  }

  boolean covers(long otherCommit, int otherPosition) {
    return otherCommit < commit || (otherCommit == commit && otherPosition <= position);
  }
}
