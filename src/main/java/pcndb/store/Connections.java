package pcndb.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.sqlite.BusyHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteLimits;
import org.sqlite.SQLiteOpenMode;
import pcndb.support.InputException;

/** Opens existing files, with the settings that SQLite advises for files from strangers. */
final class Connections {
  private static final int CACHE_KIB = 64 * 1024;
  static final int MAX_VALUE_BYTES = 1 << 20;

  private Connections() {}

  static boolean isWritable(Path file) {
    try {
      return Files.isWritable(file)
          && PosixFilePermissions.toString(Files.getPosixFilePermissions(file)).contains("w");
    } catch (UnsupportedOperationException notPosix) {
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  static SQLiteConnection forWriting(Path file) {
    Header.require(file);
    if (!isWritable(file)) {
      throw new InputException(file + " is read-only");
    }
    return open(file, false);
  }

  static SQLiteConnection forReading(Path file) {
    Header.require(file);
    rollBack(file);
    return open(file, true);
  }

  /**
   * A temporary database that starts as a copy of the file, and is gone when it is closed.
   *
   * @param reader a connection to the file. It takes the lock, for which the driver's copying would
   *     hardly wait, and is closed.
   */
  static SQLiteConnection privateCopy(Path file, SQLiteConnection reader) {
    try (reader) {
      execute(reader, "BEGIN", "SELECT count(*) FROM sqlite_schema");
      return setUp(
          connect("file:", false),
          copy -> {
            int status = copy.getDatabase().restore("main", uri(file), null);
            if (status != SQLiteErrorCode.SQLITE_OK.code) {
              throw new SQLException("it cannot be copied", null, status);
            }
            harden(copy);
          });
    } catch (SQLException e) {
      throw SqliteFailures.explain(file, e);
    }
  }

  /** Takes no lock and looks at no journal. */
  static SQLiteConnection immutable(Path file) throws SQLException {
    // In the middle of a commit the header promises more pages than the file has.
    return setUp(
        connect(uri(file) + "?immutable=1", true), c -> execute(c, "PRAGMA writable_schema = ON"));
  }

  /**
   * A writer that was killed in a commit leaves a journal, and only a connection that may write can
   * roll it back. Its first read does so. The journal of a live writer is left alone.
   */
  static void rollBack(Path file) {
    if (!Files.exists(Path.of(realPath(file) + "-journal")) || !isWritable(file)) {
      return;
    }
    try (Connection connection = open(file, false)) {
      number(connection, "PRAGMA schema_version");
    } catch (SQLException e) {
      throw SqliteFailures.explain(file, e);
    }
  }

  /** The first value of a query that gives one row, with 0 for NULL. */
  static long number(Connection connection, String query) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      return row.next() ? row.getLong(1) : 0;
    }
  }

  static SQLiteConnection open(Path file, boolean readOnly) {
    try {
      return setUp(
          connect(uri(file), readOnly),
          connection -> {
            BusyHandler.setHandler(connection, new Patience(realPath(file)));
            harden(connection);
          });
    } catch (SQLException e) {
      throw SqliteFailures.explain(file, e);
    }
  }

  /** As a URI, a name with '?', '#' or '%' in it stays a name. */
  private static String uri(Path file) {
    return "file:" + realPath(file).toUri().getRawPath();
  }

  private static SQLiteConnection connect(String uri, boolean readOnly) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    config.setGetGeneratedKeys(false);
    try {
      return (SQLiteConnection) config.createConnection("jdbc:sqlite:" + uri);
    } catch (UnsatisfiedLinkError e) {
      // The driver explains only its first failure to load.
      throw new SqliteFailures.Unavailable(e);
    }
  }

  private static void harden(SQLiteConnection connection) throws SQLException {
    // Database issues BEGIN and COMMIT itself. This stops the driver adding its own.
    connection.getConnectionConfig().setAutoCommit(false);
    connection.setLimit(SQLiteLimits.SQLITE_LIMIT_ATTACHED, 0);
    connection.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, MAX_VALUE_BYTES);
    execute(
        connection,
        "PRAGMA trusted_schema = OFF",
        "PRAGMA cell_size_check = ON",
        "PRAGMA cache_size = -" + CACHE_KIB);
  }

  static void execute(Connection connection, String... statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  private interface Step {
    void on(SQLiteConnection connection) throws SQLException;
  }

  private static SQLiteConnection setUp(SQLiteConnection connection, Step step)
      throws SQLException {
    try {
      step.on(connection);
      return connection;
    } catch (SQLException e) {
      closeAfter(e, connection);
      throw e;
    }
  }

  static void closeAfter(Exception failure, Connection connection) {
    try {
      connection.close();
    } catch (SQLException e) {
      failure.addSuppressed(e);
    }
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
