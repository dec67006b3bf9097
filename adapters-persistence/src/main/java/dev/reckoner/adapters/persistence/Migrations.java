package dev.reckoner.adapters.persistence;

import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** The only class that loads Flyway. */
final class Migrations {
  private Migrations() {}

  static void apply(Schema schema, DataSource database, Site site) {
    try {
      Flyway.configure(Migrations.class.getClassLoader())
          .dataSource(database)
          .locations(schema.locations().toArray(String[]::new))
          .table(Schema.HISTORY)
          .failOnMissingLocations(true)
          .group(true)
          .load()
          .migrate();
    } catch (FlywayException e) {
      throw Failures.unavailable(
          "cannot make or migrate the tables of "
              + site
              + ": "
              + Failures.reason(e)
              + "; it needs free space, a schema of its own and the right to create tables. Its"
              + " ledger was not changed",
          e);
    }
  }
}
