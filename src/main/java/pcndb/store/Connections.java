package pcndb.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;
import org.sqlite.SQLiteOpenMode;
import pcndb.support.InputException;

/** Opens existing files, with the settings that SQLite advises for files from strangers. */
final class Connections {
  private static final int BUSY_MILLIS = 15_000;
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
    recover(file);
    return open(file, true);
  }

  /**
   * A writer that was killed in a commit leaves a journal, and only a connection that may write can
   * roll it back. Its first read does so. The journal of a live writer is left alone.
   */
  static void recover(Path file) {
    if (!Files.exists(Path.of(realPath(file) + "-journal")) || !isWritable(file)) {
      return;
    }
    try (Connection connection = open(file, false);
        Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA schema_version");
    } catch (SQLException e) {
      throw SqliteFailures.explain(file, e);
    }
  }

  private static SQLiteConnection open(Path file, boolean readOnly) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    config.setBusyTimeout(BUSY_MILLIS);
    config.setGetGeneratedKeys(false);
    try {
      // As a URI, a name with '?', '#' or '%' in it stays a name.
      String url = "jdbc:sqlite:file:" + realPath(file).toUri().getRawPath();
      SQLiteConnection connection = (SQLiteConnection) config.createConnection(url);
      try {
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
