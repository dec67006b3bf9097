package dev.reckoner.bootstrap.api;

import dev.reckoner.application.clock.Timekeeping;
import dev.reckoner.application.watch.Alert;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.domain.governance.Permission;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open alerts, and the clock. */
final class WatchRoutes implements RouteTable {
  record OpenAlert(
      String id,
      Alert.State state,
      String title,
      String text,
      List<String> indices,
      Instant raisedAt,
      Instant toldAt,
      @Nullable String acknowledgedBy) {

    static OpenAlert of(Alert alert) {
      return new OpenAlert(
          alert.id(),
          alert.state(),
          alert.title(),
          alert.text(),
          alert.indices(),
          alert.raisedAt(),
          alert.toldAt(),
          alert.acknowledgedBy());
    }
  }

  /** The warning is of alerts that no channel takes. */
  record AlertList(List<OpenAlert> alerts, @Nullable String warning) {}

  record TrueTime(Instant time) {}

  record ClockAct(String summary) {}

  @Inject Alerts alerts;
  @Inject Timekeeping timekeeping;

  @Override
  public List<Route> routes() {
    return List.of(
        Route.get(
                "/alerts", "The open alerts, and whether any channel takes them", Route.None.class)
            .needing(Permission.READ_OUTBOX)
            .one(
                AlertList.class,
                (call, none) ->
                    new AlertList(
                        alerts.open(call.request()).stream().map(OpenAlert::of).toList(),
                        alerts.unheardOrUnhearable(call.request()).orElse(null))),
        Route.post("/alerts/{id}/acknowledge", "End an alert's repeats", Route.Id.class)
            .needing(Permission.ACKNOWLEDGE)
            .one(
                OpenAlert.class,
                (call, alert) -> OpenAlert.of(alerts.acknowledge(call.request(), alert.id()))),
        Route.get("/clock", "Whether the clock is believed", Route.None.class)
            .needing(Permission.READ_OPERATIONS)
            .one(Timekeeping.Reading.class, (call, none) -> timekeeping.reading(call.request())),
        Route.post("/clock/confirm", "Confirm that a long time has really passed", TrueTime.class)
            .needing(Permission.CONFIRM_CLOCK)
            .one(
                ClockAct.class,
                (call, said) -> new ClockAct(timekeeping.confirm(call.request(), said.time()))),
        Route.post("/clock/set-back", "Go on at the true time after a fast clock", TrueTime.class)
            .needing(Permission.SET_CLOCK_BACK)
            .one(
                ClockAct.class,
                (call, said) -> new ClockAct(timekeeping.setBack(call.request(), said.time()))));
  }
}
