package dev.reckoner.adapters.persistence;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

class H2StoreTest extends StoreContract {
  @TempDir Path home;

  @Override
  Stores emptySite() {
    return Stores.h2(home.resolve("my store"));
  }
}
