package dev.reckoner.bootstrap.api;

import java.util.List;

/** Some of the routes. Guice hands it the workflows that they call. */
interface RouteTable {
  List<Route> routes();
}
