package pcndb.store;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Statements that run millions of times, and so are prepared once and bound straight through JDBC.
 */
final class BulkStatements implements AutoCloseable {
  private final Database database;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();

  BulkStatements(Database database) {
    this.database = database;
  }

  /** Runs a statement and tells whether it changed a row. */
  boolean changes(String sql, @Nullable Object... values) {
    try {
      PreparedStatement statement = prepared.get(sql);
      if (statement == null) {
        statement = database.connection().prepareStatement(sql);
        prepared.put(sql, statement);
      }
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      return statement.executeUpdate() > 0;
    } catch (SQLException e) {
      throw SqliteFailures.explain(database.file(), e);
    }
  }

  void run(String sql, @Nullable Object... values) {
    changes(sql, values);
  }

  @Override
  public void close() {
    try {
      for (PreparedStatement statement : prepared.values()) {
        statement.close();
      }
    } catch (SQLException e) {
      throw SqliteFailures.explain(database.file(), e);
    }
  }
}
