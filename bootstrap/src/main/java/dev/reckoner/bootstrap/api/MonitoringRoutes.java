package dev.reckoner.bootstrap.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.bootstrap.runtime.Agent;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** For probes and scrapers. */
final class MonitoringRoutes implements RouteTable {
  private static final String PROMETHEUS = "text/plain";

  enum Probe {
    LIVENESS,
    READINESS
  }

  record Asked(@Nullable Probe probe) {}

  record Health(String status, boolean live, boolean ready, boolean leads, boolean clockInDoubt) {}

  @Inject MeterRegistry meters;

  @Override
  public List<Route> routes() {
    return List.of(
        new Route.Sketch<>(
                "GET",
                "/health",
                "Whether the agent is ready to serve, or only whether it is live",
                Asked.class)
            .being(Route.Trait.OPEN)
            .answering(
                new Answer.Raw(Reply.JSON, Optional.of(Health.class)), MonitoringRoutes::health),
        new Route.Sketch<>(
                "GET",
                "/metrics",
                "Meters for Prometheus. It needs no token on loopback",
                Route.None.class)
            .being(Route.Trait.OPEN_ON_LOOPBACK)
            .raw(
                PROMETHEUS,
                (call, none) ->
                    new Reply(
                        200,
                        PROMETHEUS + "; version=0.0.4; charset=utf-8",
                        ((PrometheusMeterRegistry) meters).scrape().getBytes(UTF_8),
                        Map.of())));
  }

  private static Reply health(Call call, Asked asked) {
    Agent agent = call.agent();
    boolean live = agent.isLive();
    boolean ready = live && agent.isReady();
    boolean well = asked.probe() == Probe.LIVENESS ? live : ready;
    return Reply.json(
        well ? 200 : 503,
        new Health(well ? "up" : "down", live, ready, agent.leads(), agent.doubtsClock()));
  }
}
