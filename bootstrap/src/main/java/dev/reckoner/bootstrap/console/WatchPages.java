package dev.reckoner.bootstrap.console;

import dev.reckoner.application.clock.Timekeeping;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.watch.Alert;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.domain.Refusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open alerts, and the clock. */
public final class WatchPages {
  /** The warning is of alerts that no channel takes. */
  public record AlertList(List<Alert> alerts, @Nullable String warning) {}

  private WatchPages() {}

  static void addTo(Routes routes) {
    routes.page(
        "/alerts",
        visit -> {
          Alerts alerts = visit.get(Alerts.class);
          visit.render(
              "alerts",
              new AlertList(
                  alerts.open(Request.by(visit.actor())),
                  alerts.unheardOrUnhearable().orElse(null)));
        });
    routes.form(
        "/alerts",
        "acknowledge",
        visit -> {
          Alert alert =
              visit.get(Alerts.class).acknowledge(visit.request(), visit.form().required("id"));
          visit.done(alert.id() + " is acknowledged, and is not repeated.");
        });
    routes.staffPage(
        "/clock", visit -> visit.render("clock", visit.get(Timekeeping.class).reading()));
    routes.form(
        "/clock",
        "confirm",
        visit ->
            visit.done(
                Figures.sentence(visit.get(Timekeeping.class).confirm(visit.request(), time(visit)))
                    + "."));
    routes.form(
        "/clock",
        "set-back",
        visit ->
            visit.done(
                Figures.sentence(visit.get(Timekeeping.class).setBack(visit.request(), time(visit)))
                    + "."));
  }

  /** For one who can answer alerts. */
  static List<TodayPage.Task> tasks(Visit visit) {
    Alerts alerts = visit.get(Alerts.class);
    List<TodayPage.Task> tasks = new ArrayList<>();
    List<Alert> unanswered =
        alerts.open(Request.by(visit.actor())).stream()
            .filter(alert -> alert.acknowledgedBy() == null)
            .toList();
    if (!unanswered.isEmpty()) {
      tasks.add(
          new TodayPage.Task(
              "Answer " + Figures.count(unanswered.size(), "alert", "alerts"),
              unanswered.get(0).title(),
              "/alerts",
              null));
    }
    alerts
        .unheard()
        .ifPresent(
            warning ->
                tasks.add(new TodayPage.Task("Give alerts a channel", warning, "/alerts", null)));
    return tasks;
  }

  private static Instant time(Visit visit) {
    Instant time = visit.form().instant("time");
    if (time == null) {
      throw Refusal.of("give the true time in New York, such as 2024-01-31T18:00");
    }
    return time;
  }
}
