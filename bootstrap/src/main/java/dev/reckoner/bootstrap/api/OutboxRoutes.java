package dev.reckoner.bootstrap.api;

import dev.reckoner.application.delivery.Fates;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.domain.governance.Permission;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The messages, and how far each channel has got with them. */
final class OutboxRoutes implements RouteTable {
  /** What one channel still lacks. */
  record Queue(
      String channel,
      int backlog,
      long lagSeconds,
      @Nullable String next,
      @Nullable String failure) {}

  /** A message, and what has become of it at each channel. */
  record Posted(String id, Message.Kind kind, LocalDate date, Map<String, Fates.Fate> channels) {}

  record Since(@Nullable LocalDate from) {}

  record Resending(String channel, String from) {}

  record Skipping(String channel, String through) {}

  @Inject Ledger ledger;
  @Inject Outbox outbox;

  @Override
  public List<Route> routes() {
    return List.of(
        Route.get("/outbox", "Each channel's backlog and lag", Route.None.class)
            .needing(Permission.READ_OUTBOX)
            .many(
                Queue.class,
                (call, none) -> outbox.backlogs(call.request()).stream().map(this::queue).toList()),
        Route.get("/outbox/messages", "The messages and their ids", Since.class)
            .needing(Permission.READ_OUTBOX)
            .many(Posted.class, this::messages),
        Route.post(
                "/outbox/{channel}/resend",
                "Send a message and all later ones again",
                Resending.class)
            .needing(Permission.MOVE_OUTBOX)
            .one(
                Queue.class,
                (call, asked) ->
                    queue(outbox.resend(call.request(), asked.channel(), asked.from()))),
        Route.post(
                "/outbox/{channel}/skip",
                "Go without the messages that are lacking, up to one of them",
                Skipping.class)
            .needing(Permission.MOVE_OUTBOX)
            .one(
                Queue.class,
                (call, asked) ->
                    queue(outbox.skip(call.request(), asked.channel(), asked.through()))));
  }

  private List<Posted> messages(Call call, Since since) {
    List<Outbox.Posted> messages = outbox.messages(call.request(), since.from());
    Fates fates = outbox.fates(call.request(), messages);
    return messages.stream()
        .map(
            message ->
                new Posted(message.id(), message.kind(), message.date(), fates.of(message.id())))
        .toList();
  }

  private Queue queue(Outbox.Backlog backlog) {
    return new Queue(
        backlog.channel(),
        backlog.messages(),
        backlog.lag(ledger.now()).toSeconds(),
        backlog.next(),
        backlog.failure());
  }
}
