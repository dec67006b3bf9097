package dev.reckoner.bootstrap.api;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.web.Hosting;
import dev.reckoner.bootstrap.wiring.Workplace;

/**
 * One request, once it has been admitted.
 *
 * @param client its address
 */
record Call(
    Hosting hosting, Request request, Arguments arguments, String client, boolean acceptsCsv) {
  Workplace workplace() {
    return hosting.workplace();
  }

  <T> T use(Class<T> workflow) {
    return workplace().get(workflow);
  }
}
