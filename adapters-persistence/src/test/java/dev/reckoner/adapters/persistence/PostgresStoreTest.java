package dev.reckoner.adapters.persistence;

import dev.reckoner.testing.Postgres;

class PostgresStoreTest extends StoreContract {
  @Override
  Stores emptySite() {
    return Samples.postgres(Postgres.shared().newDatabase());
  }
}
