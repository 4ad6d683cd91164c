package pcndb.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;
import pcndb.support.InputException;
import pcndb.support.UndecidedException;

/**
 * Runs a user's SQL on a database that may come from a stranger. The connection is read-only and
 * can attach nothing, so no statement can write a file, whatever its text.
 */
public final class UserQuery {
  private static final int MAX_COLUMNS = 200;
  private static final int MAX_PROGRAM_STEPS = 25_000;
  private static final int MAX_PATTERN_BYTES = 200;

  /** Receives a result as it is computed. */
  public interface Rows {
    /** Called once, before any row. */
    void columns(List<String> names) throws IOException;

    /** Values are numbers, strings or null. A blob comes as a string in hexadecimal. */
    void row(List<@Nullable Object> values) throws IOException;
  }

  /** Adds to a connection, before it is confined, what the query may then use. */
  interface Setup {
    void prepare(SQLiteConnection connection, QueryGuard guard) throws SQLException;
  }

  private UserQuery() {}

  /**
   * Runs one statement.
   *
   * @throws InputException if the statement is wrong or would write, or the file is unusable
   * @throws UndecidedException if it outlasts the budget or takes too much memory
   */
  public static void run(Path file, String sql, Duration budget, Rows rows) throws IOException {
    run(file, sql, budget, rows, (connection, guard) -> {});
  }

  static void run(Path file, String sql, Duration budget, Rows rows, Setup setup)
      throws IOException {
    SqlText.requireOneQuery(sql);
    QueryGuard guard = new QueryGuard(budget);
    try (SQLiteConnection connection = Backlog.readWhole(file)) {
      // In memory, an endless sort runs into the cap and cannot fill the disk. Changing this drops
      // the temporary schema, so it comes before the setup.
      Connections.execute(
          connection, "PRAGMA temp_store = " + (QueryGuard.seesMemory() ? "MEMORY" : "FILE"));
      setup.prepare(connection, guard);
      confine(connection, guard);
      // A plain Statement would also accept the driver's own "backup to FILE".
      try (PreparedStatement statement = connection.prepareStatement(sql)) {
        if (!statement.execute()) {
          throw new InputException("the statement is not a query: it gives no result");
        }
        try (ResultSet result = statement.getResultSet()) {
          deliver(result, rows, guard);
        }
      }
    } catch (SQLException e) {
      guard.throwIfExceeded();
      throw explain(file, e);
    }
  }

  private static void confine(SQLiteConnection connection, QueryGuard guard) throws SQLException {
    Connections.execute(connection, "PRAGMA query_only = ON");
    connection.setLimit(SQLiteLimits.SQLITE_LIMIT_COLUMN, MAX_COLUMNS);
    connection.setLimit(SQLiteLimits.SQLITE_LIMIT_VDBE_OP, MAX_PROGRAM_STEPS);
    connection.setLimit(SQLiteLimits.SQLITE_LIMIT_LIKE_PATTERN_LENGTH, MAX_PATTERN_BYTES);
    ProgressHandler.setHandler(connection, QueryGuard.STEPS_BETWEEN_CALLS, guard);
  }

  private static void deliver(ResultSet result, Rows rows, QueryGuard guard)
      throws SQLException, IOException {
    List<String> names = new ArrayList<>();
    for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
      names.add(result.getMetaData().getColumnLabel(i));
    }
    rows.columns(names);
    while (result.next()) {
      guard.throwIfExceeded();
      List<@Nullable Object> values = new ArrayList<>(names.size());
      for (int i = 1; i <= names.size(); i++) {
        Object value = result.getObject(i);
        values.add(value instanceof byte[] blob ? HexFormat.of().formatHex(blob) : value);
      }
      rows.row(values);
    }
  }

  private static InputException explain(Path file, SQLException e) {
    return switch (SqliteFailures.codeOf(e)) {
      case SQLITE_ERROR, SQLITE_MISMATCH, SQLITE_RANGE ->
          new InputException("SQL error: " + SqliteFailures.reason(e), e);
      case SQLITE_READONLY -> new InputException(SqlText.READ_ONLY, e);
      case SQLITE_NOMEM -> new InputException("the query is too complex", e);
      case SQLITE_TOOBIG ->
          new InputException("a value is longer than " + Connections.MAX_VALUE_BYTES + " bytes", e);
      default -> SqliteFailures.explain(file, e);
    };
  }
}
