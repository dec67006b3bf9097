package dev.reckoner.application.audit;

import dev.reckoner.application.ledger.Store;

/** Gives other packages' tests the store that the audit keeps in memory. */
public final class EmptyStores {
  private EmptyStores() {}

  public static Store inMemory() {
    return new MemoryStore();
  }
}
