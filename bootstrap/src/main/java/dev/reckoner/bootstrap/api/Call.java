package dev.reckoner.bootstrap.api;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.runtime.Agent;

/**
 * One request, once it has been admitted.
 *
 * @param client its address
 */
record Call(Agent agent, Request request, Arguments arguments, String client, boolean acceptsCsv) {}
