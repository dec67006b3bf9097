package dev.reckoner.bootstrap.api;

import static dev.reckoner.domain.governance.Role.ADMINISTRATOR;
import static dev.reckoner.domain.governance.Role.AUDITOR;
import static dev.reckoner.domain.governance.Role.CALCULATION_AGENT;

import dev.reckoner.application.delivery.Fates;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The messages, and how far each channel has got with them. */
final class OutboxRoutes {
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

  static final List<Route> ALL =
      List.of(
          Route.get("/outbox", "Each channel's backlog and lag", Route.None.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR, AUDITOR)
              .many(
                  Queue.class,
                  (call, none) ->
                      call.workplace().channels().stream()
                          .map(
                              channel ->
                                  queue(call, call.use(Outbox.class).backlog(channel.name())))
                          .toList()),
          Route.get("/outbox/messages", "The messages and their ids", Since.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR, AUDITOR)
              .many(Posted.class, OutboxRoutes::messages),
          Route.post(
                  "/outbox/{channel}/resend",
                  "Send a message and all later ones again",
                  Resending.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR)
              .one(
                  Queue.class,
                  (call, asked) ->
                      queue(
                          call,
                          call.use(Outbox.class)
                              .resend(
                                  call.request(),
                                  call.workplace().channel(asked.channel()).name(),
                                  asked.from()))),
          Route.post(
                  "/outbox/{channel}/skip",
                  "Go without the messages that are lacking, up to one of them",
                  Skipping.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR)
              .one(
                  Queue.class,
                  (call, asked) ->
                      queue(
                          call,
                          call.use(Outbox.class)
                              .skip(
                                  call.request(),
                                  call.workplace().channel(asked.channel()).name(),
                                  asked.through()))));

  private OutboxRoutes() {}

  private static List<Posted> messages(Call call, Since since) {
    List<Outbox.Posted> messages = call.use(Outbox.class).messages(since.from());
    Fates fates = call.use(Outbox.class).fates(messages);
    return messages.stream()
        .map(
            message -> {
              Map<String, Fates.Fate> own = new LinkedHashMap<>();
              call.workplace()
                  .channels()
                  .forEach(each -> own.put(each.name(), fates.at(each.name(), message.id())));
              return new Posted(message.id(), message.kind(), message.date(), own);
            })
        .toList();
  }

  private static Queue queue(Call call, Outbox.Backlog backlog) {
    return new Queue(
        backlog.channel(),
        backlog.messages(),
        backlog.lag(call.workplace().clock().instant()).toSeconds(),
        backlog.next(),
        backlog.failure());
  }
}
