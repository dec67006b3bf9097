package dev.reckoner.bootstrap.api;

import static dev.reckoner.domain.governance.Role.ADMINISTRATOR;
import static dev.reckoner.domain.governance.Role.AUDITOR;
import static dev.reckoner.domain.governance.Role.CALCULATION_AGENT;

import dev.reckoner.application.clock.Timekeeping;
import dev.reckoner.application.watch.Alert;
import dev.reckoner.application.watch.Alerts;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open alerts, and the clock. */
final class WatchRoutes {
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

  static final List<Route> ALL =
      List.of(
          Route.get(
                  "/alerts",
                  "The open alerts, and whether any channel takes them",
                  Route.None.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR, AUDITOR)
              .one(
                  AlertList.class,
                  (call, none) ->
                      new AlertList(
                          call.use(Alerts.class).open(call.request()).stream()
                              .map(OpenAlert::of)
                              .toList(),
                          call.use(Alerts.class).unheardOrUnhearable().orElse(null))),
          Route.post("/alerts/{id}/acknowledge", "End an alert's repeats", Route.Id.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR)
              .one(
                  OpenAlert.class,
                  (call, alert) ->
                      OpenAlert.of(call.use(Alerts.class).acknowledge(call.request(), alert.id()))),
          Route.get("/clock", "Whether the clock is believed", Route.None.class)
              .one(
                  Timekeeping.Reading.class, (call, none) -> call.use(Timekeeping.class).reading()),
          Route.post("/clock/confirm", "Confirm that a long time has really passed", TrueTime.class)
              .by(CALCULATION_AGENT, ADMINISTRATOR)
              .one(
                  ClockAct.class,
                  (call, said) ->
                      new ClockAct(
                          call.use(Timekeeping.class).confirm(call.request(), said.time()))),
          Route.post("/clock/set-back", "Go on at the true time after a fast clock", TrueTime.class)
              .by(ADMINISTRATOR)
              .one(
                  ClockAct.class,
                  (call, said) ->
                      new ClockAct(
                          call.use(Timekeeping.class).setBack(call.request(), said.time()))));

  private WatchRoutes() {}
}
