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
import org.sqlite.SQLiteLimits;
import org.sqlite.SQLiteOpenMode;
import pcndb.support.InputException;
import pcndb.support.watch.Watch;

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
    SQLiteConnection connection = open(file, true);
    try {
      if (hasBacklog(connection) && !(isWritable(file) && settle(file))) {
        Watch.warn(
            file
                + " holds further certificates from an interrupted search, which cannot be read until it can be written; use a writable copy");
      }
      return connection;
    } catch (RuntimeException e) {
      closeAfter(e, connection);
      throw e;
    }
  }

  /** Takes no lock and looks at no journal. */
  static SQLiteConnection immutable(Path file) throws SQLException {
    SQLiteConnection connection = connect(url(file) + "?immutable=1", true);
    try (Statement statement = connection.createStatement()) {
      // In the middle of a commit the header promises more pages than the file has.
      statement.execute("PRAGMA writable_schema = ON");
      return connection;
    } catch (SQLException e) {
      closeAfter(e, connection);
      throw e;
    }
  }

  /**
   * A writer that was killed in a commit leaves a journal, and only a connection that may write can
   * roll it back. Its first read does so. The journal of a live writer is left alone.
   */
  private static void rollBack(Path file) {
    if (!Files.exists(Path.of(realPath(file) + "-journal")) || !isWritable(file)) {
      return;
    }
    try (Connection connection = open(file, false)) {
      number(connection, "PRAGMA schema_version");
    } catch (SQLException e) {
      throw SqliteFailures.explain(file, e);
    }
  }

  private static boolean hasBacklog(Connection connection) {
    try {
      return Backlog.existsIn(connection);
    } catch (SQLException reportedByTheNextRead) {
      return false;
    }
  }

  /** A full disk or a read-only folder must not keep a reader from what the tables hold. */
  private static boolean settle(Path file) {
    try {
      Database.openForWriting(file).close();
      return true;
    } catch (InputException e) {
      if (!SqliteFailures.preventsOnlyWriting(e)) {
        throw e;
      }
      return false;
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
      SQLiteConnection connection = connect(url(file), readOnly);
      try {
        BusyHandler.setHandler(connection, new Patience(realPath(file)));
        harden(connection);
      } catch (SQLException e) {
        closeAfter(e, connection);
        throw e;
      }
      return connection;
    } catch (SQLException e) {
      throw SqliteFailures.explain(file, e);
    }
  }

  /** As a URI, a name with '?', '#' or '%' in it stays a name. */
  private static String url(Path file) {
    return "jdbc:sqlite:file:" + realPath(file).toUri().getRawPath();
  }

  static SQLiteConnection connect(String url, boolean readOnly) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    config.setGetGeneratedKeys(false);
    try {
      return (SQLiteConnection) config.createConnection(url);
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
    try (Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA trusted_schema = OFF");
      statement.execute("PRAGMA cell_size_check = ON");
      statement.execute("PRAGMA cache_size = -" + CACHE_KIB);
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
