package dev.reckoner.bootstrap.api;

import dev.reckoner.bootstrap.runtime.Agent;
import dev.reckoner.bootstrap.web.Hosting;
import dev.reckoner.bootstrap.web.Site;
import io.javalin.config.JavalinConfig;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.net.InetAddress;
import java.util.Map;

/** The routes for programs. */
public final class Api implements Site {
  @Override
  public void install(JavalinConfig config, Hosting hosting) {
    Agent agent = hosting.agent();
    config.routes.get(
        "/health",
        context ->
            context
                .status(agent.isLive() && agent.isReady() ? 200 : 503)
                .json(Map.of("live", agent.isLive(), "ready", agent.isReady())));
    config.routes.get(
        "/metrics",
        context -> {
          if (InetAddress.getByName(context.ip()).isLoopbackAddress()) {
            context.result(
                ((PrometheusMeterRegistry) hosting.workplace().get(MeterRegistry.class)).scrape());
          } else {
            context.status(403);
          }
        });
  }
}
