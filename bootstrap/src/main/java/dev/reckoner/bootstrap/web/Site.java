package dev.reckoner.bootstrap.web;

import io.javalin.config.JavalinConfig;

/**
 * Some of the server's routes and static files. The API handles its own failures and unknown paths
 * under /api, so the server's exception and error handlers are left to the console.
 */
@FunctionalInterface
public interface Site {
  void install(JavalinConfig config, Hosting hosting);
}
