package dev.reckoner.adapters.persistence;

import dev.reckoner.application.ledger.Leadership;
import dev.reckoner.application.ledger.Store;
import java.util.Optional;

/** The leadership of a store that only one process can open. */
record SoleAgent(String agent, Store fenced) implements Leadership {
  @Override
  public boolean leads() {
    return true;
  }

  @Override
  public Optional<String> leader() {
    return Optional.of(agent);
  }

  @Override
  public void close() {}
}
