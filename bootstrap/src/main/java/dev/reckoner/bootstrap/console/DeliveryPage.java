package dev.reckoner.bootstrap.console;

import dev.reckoner.application.delivery.Fates;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.domain.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far each channel has got, and sending again. */
public final class DeliveryPage {
  /** The channels, the messages from the newest, and any warning of alerts that none takes. */
  public record Shown(
      List<Outbox.Backlog> backlogs,
      Paging<Outbox.Posted> messages,
      Fates fates,
      @Nullable String warning) {}

  private static final int PAGE = 25;

  private DeliveryPage() {}

  static void addTo(Routes routes) {
    routes.page(
        "/deliveries",
        visit -> {
          Outbox.requireOperator(Request.by(visit.actor()));
          Outbox outbox = visit.get(Outbox.class);
          Paging<Outbox.Posted> messages = visit.pageFromLast(outbox.messages(null), PAGE);
          visit.render(
              "deliveries",
              new Shown(
                  backlogs(visit),
                  messages,
                  outbox.fates(messages.items()),
                  visit.get(Alerts.class).unheardOrUnhearable().orElse(null)));
        });
    routes.form(
        "/deliveries",
        "resend",
        visit -> {
          String message = visit.form().required("message");
          visit.get(Outbox.class).resend(visit.request(), channel(visit), message);
          visit.done(
              "The channel "
                  + channel(visit)
                  + " gets message "
                  + message
                  + " and all later ones again.");
        });
  }

  static List<Outbox.Backlog> backlogs(Visit visit) {
    return visit.hosting().workplace().channels().stream()
        .map(channel -> visit.get(Outbox.class).backlog(channel.name()))
        .toList();
  }

  private static String channel(Visit visit) {
    String name = visit.form().required("channel");
    if (visit.hosting().workplace().channels().stream()
        .noneMatch(each -> each.name().equals(name))) {
      throw Refusal.of(
          Refusal.Kind.NOT_FOUND, "there is no channel '" + name + "'; choose one from the list");
    }
    return name;
  }
}
