package dev.reckoner.adapters.persistence;

import dev.reckoner.application.port.setting.Secret;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import org.postgresql.ds.PGSimpleDataSource;

/** Makes connections, reading the password afresh for each so that it can be rotated. */
@SuppressWarnings("serial")
final class PostgresSource extends PGSimpleDataSource {
  private final transient Login login;
  private final transient List<String> setUp;

  /**
   * @param patience how long the server may be silent; zero for no limit
   * @param setUp statements that each connection starts with
   */
  PostgresSource(String url, Login login, String session, Duration patience, List<String> setUp) {
    this.login = login;
    this.setUp = setUp;
    setURL(url);
    setApplicationName(session);
    setConnectTimeout(3);
    setSocketTimeout(Math.toIntExact(patience.toSeconds()));
    setTcpKeepAlive(true);
    setReWriteBatchedInserts(true);
  }

  static boolean understands(String url) {
    try {
      new PGSimpleDataSource().setURL(url);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  @Override
  public Connection getConnection() throws SQLException {
    Secret password = login.password();
    Connection connection =
        getConnection(login.user(), password == null ? null : password.reveal());
    try (Statement statement = connection.createStatement()) {
      statement.execute(String.join(";", setUp));
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }
}
