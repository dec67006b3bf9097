package dev.reckoner.application.delivery;

import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.governance.Actor;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Delivers frozen messages to each channel in order, and records how far each has got. */
public final class Outbox {
  public static final Kind<Message> MESSAGES = new Kind<>("message", Message.class);
  public static final Kind<Delivery> DELIVERIES = new Kind<>("delivery", Delivery.class);

  /** Commits read at a time: a long backlog need not fit in memory. */
  private static final int BATCH = 16;

  /**
   * A channel has every message up to this commit and position. It is kept under the channel's
   * name.
   */
  public record Delivery(long commit, int position) {}

  /** What one attempt on a channel achieved, and why it stopped short if it did. */
  public record Attempt(String channel, int delivered, @Nullable String failure) {}

  private final Ledger ledger;

  public Outbox(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Freezes a message in the commit that gives rise to it. */
  public static void post(Draft draft, Message message) {
    draft.add(MESSAGES, Words.of(message.kind()), message.date(), message.date(), message);
  }

  public static String idOf(long commit, int position) {
    return String.format(Locale.ROOT, "%08d-%07d", commit, position);
  }

  /**
   * Delivers all that a channel still lacks. It stops at the first failure, so that order holds.
   */
  public Attempt deliver(Channel channel) {
    View view = ledger.view();
    Installation installation = Installation.of(view);
    Delivery start =
        view.latest(DELIVERIES, Set.of(channel.name()))
            .map(Recorded::entry)
            .orElse(new Delivery(1, -1));
    Delivery done = start;
    int delivered = 0;
    String failure = null;
    try {
      for (long after = start.commit() - 1; after < view.commit(); after += BATCH) {
        for (Recorded<Message> message : view.asOf(after + BATCH).since(MESSAGES, after)) {
          if (message.commit() > start.commit() || message.position() > start.position()) {
            channel.deliver(
                new Envelope(
                    idOf(message.commit(), message.position()),
                    installation.id(),
                    installation.sandbox(),
                    view.header(message.commit()),
                    message.entry()));
            done = new Delivery(message.commit(), message.position());
            delivered++;
          }
        }
      }
    } catch (Refusal refusal) {
      failure = refusal.getMessage();
    }
    if (delivered > 0) {
      acknowledge(channel.name(), done, delivered);
    }
    return new Attempt(channel.name(), delivered, failure);
  }

  private void acknowledge(String channel, Delivery delivery, int messages) {
    ledger.write(
        Request.by(Actor.AGENT),
        "deliver",
        draft -> {
          draft.add(DELIVERIES, channel, delivery);
          draft.describe(
              messages
                  + " to "
                  + channel
                  + ", up to "
                  + idOf(delivery.commit(), delivery.position()));
          return delivery;
        });
  }
}
