package dev.reckoner.bootstrap.console;

import dev.reckoner.application.delivery.Fates;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.watch.Alerts;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far each channel has got, and sending again. */
public final class DeliveryPage implements PageSet {
  /** The channels, the messages from the newest, and any warning of alerts that none takes. */
  public record Shown(
      List<Outbox.Backlog> backlogs,
      Paging<Outbox.Posted> messages,
      Fates fates,
      @Nullable String warning) {}

  private static final int PAGE = 25;

  @Inject Alerts alerts;
  @Inject Outbox outbox;

  @Override
  public void addTo(Routes routes) {
    routes.page(
        "/deliveries",
        visit -> {
          Paging<Outbox.Posted> messages =
              visit.pageFromLast(outbox.messages(visit.request(), null), PAGE);
          visit.render(
              "deliveries",
              new Shown(
                  outbox.backlogs(visit.request()),
                  messages,
                  outbox.fates(visit.request(), messages.items()),
                  alerts.unheardOrUnhearable(visit.request()).orElse(null)));
        });
    routes.form(
        "/deliveries",
        "resend",
        visit -> {
          String channel = visit.form().required("channel");
          String message = visit.form().required("message");
          outbox.resend(visit.request(), channel, message);
          visit.done(
              "The channel " + channel + " gets message " + message + " and all later ones again.");
        });
  }
}
