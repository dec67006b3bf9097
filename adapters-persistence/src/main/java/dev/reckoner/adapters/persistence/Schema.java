package dev.reckoner.adapters.persistence;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;

/**
 * A set of migrations.
 *
 * @param version that of the last one, stated here so that a start need not load Flyway to learn it
 */
record Schema(int version, List<String> locations) {
  static final Schema CURRENT =
      new Schema(1, List.of("classpath:dev/reckoner/adapters/persistence/migrations"));
  static final String HISTORY = "flyway_schema_history";

  // H2's three ways of saying it, and PostgreSQL's.
  private static final Set<String> NO_SUCH_TABLE = Set.of("42S02", "42S03", "42S04", "42P01");

  /** The last migration that a database has had, or 0. */
  static int versionOf(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet result =
            statement.executeQuery(
                "select max(cast(version as integer)) from " + HISTORY + " where success")) {
      return result.next() ? result.getInt(1) : 0;
    } catch (SQLException e) {
      if (NO_SUCH_TABLE.contains(String.valueOf(e.getSQLState()))) {
        return 0;
      }
      throw e;
    }
  }
}
